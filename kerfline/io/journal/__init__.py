"""Unsaved edits, kept on disk so that they outlive a crash.

docs/reference/opening-and-saving.md describes the format.
"""
