"""Contours of lines, arcs and NURBS, and the walls that a tool leaves along them."""
