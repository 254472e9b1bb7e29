"""Transforms, curves, solids and meshes that all formats share. Lengths in mm, angles in degrees."""
