"""Draws a scene with VTK."""
