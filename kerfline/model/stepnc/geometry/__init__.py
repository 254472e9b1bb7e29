"""A programme's curves, surfaces, stock and machined workpieces."""
