"""Solids and lists in other programs' formats."""
