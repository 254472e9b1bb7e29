"""The Bill of Material panel."""
