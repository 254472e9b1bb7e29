"""Paints sheets for screen, printer, PDF and SVG."""
