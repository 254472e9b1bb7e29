"""The 3D view, with its navigation and what is painted over it."""
