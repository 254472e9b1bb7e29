"""Reads customers' frames, their logos and their mapping tables."""
