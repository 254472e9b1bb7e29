"""ISO 14649 programmes: reading and editing them."""
