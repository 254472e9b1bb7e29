"""What a document means. No Qt, no VTK, no file syntax."""
