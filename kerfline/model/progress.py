"""How long work tells its caller how far it is."""

from collections.abc import Callable

Progress = Callable[[int, int], None]
"""Told the steps done and the steps in all. It may raise `Cancelled`."""


def no_progress(done: int, total: int) -> None:
    """For callers that show none."""
