"""Gathers a document's sheets, with what they take from other files."""
