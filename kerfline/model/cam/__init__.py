"""Tool motion, apart from the format that describes it."""
