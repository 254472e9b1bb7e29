"""Plain STEP files."""
