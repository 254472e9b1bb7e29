"""The tool library on disk, and the tool lists of other programs."""
