"""BTLx text to a project, and edits back to patches."""

from kerfline.io.btlx.reading import read_project

__all__ = ["read_project"]
