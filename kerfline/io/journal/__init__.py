"""Unsaved edits, kept on disk so that they outlive a crash. docs/files.md describes the format."""
