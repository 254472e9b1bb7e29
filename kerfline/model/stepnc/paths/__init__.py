"""The tool motion of a programme: the paths that it spells out, and those that we generate."""
