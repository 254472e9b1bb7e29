"""Model to picture: the VTK scene and the sheet painter."""
