"""Drawing headers of cutting tools, ISO/TS 13399-72."""
