"""Drawing sheets of any document, in millimetres from the paper's top left corner."""
