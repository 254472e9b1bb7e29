"""Post-processors: a job written as G-code."""
