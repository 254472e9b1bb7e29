"""A programme in the 3D view and beside its fields."""
