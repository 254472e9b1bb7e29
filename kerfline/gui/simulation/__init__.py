"""The Simulation panel and its player."""
