"""Adding, copying, removing and reordering the elements of a BTLx file."""
