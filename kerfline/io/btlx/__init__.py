"""BTLx text to a project, and edits back to patches."""
