"""What BTLx elements and fields there are, and the values that new ones start with."""
