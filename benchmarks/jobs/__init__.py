"""Each module is a job of scripts/bench; see benchmarks/harness.py."""
