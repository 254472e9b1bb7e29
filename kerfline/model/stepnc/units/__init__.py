"""The units that a programme's numbers are in."""
