"""ISO/TS 13399-72 drawing headers."""
