"""Dimensions on the model: those of a node's fields, and those that the user measures."""
