"""The window. It holds no document state."""
