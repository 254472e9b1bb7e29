"""Starts Qt, and puts the window together from its parts."""
