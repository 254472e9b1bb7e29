"""Cut lists and shop drawings."""
