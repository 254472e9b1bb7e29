"""How parts and composites belong together, and where each stands."""
