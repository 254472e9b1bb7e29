"""The outlines, cross-sections and walls that features are built from."""
