"""Shape representations, which ISO 14649, AP238 and plain STEP have in common."""
