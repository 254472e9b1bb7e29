"""Setup sheets and tool lists."""
