"""X3D in its XML encoding: whole files, and the Shape of a BTLx part."""
