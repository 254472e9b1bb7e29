"""Keeps empty operands away from manifold3d 4.0.

Its result of `a + empty` or `a - empty` crashes the process once it is moved and used again. Any cut may turn
out empty, so the operators themselves are guarded, and not each of their uses.
"""

from collections.abc import Iterable

from manifold3d import Error, Manifold, OpType


def union(solids: Iterable[Manifold]) -> Manifold:
    return Manifold.batch_boolean(_not_empty(solids), OpType.Add)


def difference(solid: Manifold, cuts: Iterable[Manifold]) -> Manifold:
    cuts = _not_empty(cuts)
    return Manifold.batch_boolean([solid, *cuts], OpType.Subtract) if cuts else solid


def _not_empty(solids: Iterable[Manifold]) -> list[Manifold]:
    # A faulty solid is empty too, but must stay so that its fault comes to light.
    return [solid for solid in solids if not solid.is_empty() or solid.status() != Error.NoError]


Manifold.__add__ = lambda first, second: union([first, second])
Manifold.__sub__ = lambda first, second: difference(first, [second])
