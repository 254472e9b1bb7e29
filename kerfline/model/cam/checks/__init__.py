"""What a simulation finds wrong with a run."""
