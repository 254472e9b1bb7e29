"""X3D scenes: their nodes, and the shapes that those place."""
