"""A timber project in the 3D view."""
