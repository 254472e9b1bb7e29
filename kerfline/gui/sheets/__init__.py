"""Sheets on screen, the frame editor and printing."""
