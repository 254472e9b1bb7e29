"""The syntax of ISO 10303-21 files: an index of the instances, which are decoded on demand."""
