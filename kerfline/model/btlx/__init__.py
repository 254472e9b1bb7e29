"""BTLx: timber parts and composites with their processings."""
