"""Where the lengths and angles of BTLx nodes are measured, as the standard's figures show them."""
