"""Three-axis finishing of free-form surfaces, by dropping the cutter onto their triangles."""
