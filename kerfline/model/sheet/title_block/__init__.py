"""A customer's drawing frame with its title block, and the mapping that fills it."""
