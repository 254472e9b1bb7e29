"""A customer's drawing frame, and the mapping that fills it."""
