"""Adding, copying, removing and reordering the executables of a programme."""
