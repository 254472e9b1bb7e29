"""Each module here that has a `BUILDS` table gives the volume that some kinds of feature remove.

A builder takes the feature and a `Remarks`, and returns a solid in the feature's own coordinates. It raises
`GeometryError` if there is none, and remarks on each parameter that it guesses or leaves out.
"""

import importlib
import pkgutil
from collections.abc import Callable
from functools import cache

from kerfline.model.errors import GeometryError
from kerfline.model.geometry.solids import Solid
from kerfline.model.stepnc import schema
from kerfline.model.stepnc.entity import Entity
from kerfline.model.stepnc.features.occurrences import occurrences, transforms_of
from kerfline.model.stepnc.remarks import Remarks

__all__ = ["builders", "occurrences", "removed_by", "transforms_of"]

Builder = Callable[[Entity, Remarks], Solid]


@cache
def builders() -> dict[str, Builder]:
    modules = (importlib.import_module(f"{__name__}.{each.name}") for each in pkgutil.iter_modules(__path__))
    return {kind: build for module in modules for kind, build in getattr(module, "BUILDS", {}).items()}


def removed_by(feature: Entity, remarks: Remarks) -> Solid:
    for kind in reversed(schema.lineage(feature.kind)):
        if kind in builders():
            solid = builders()[kind](feature, remarks)
            if solid.is_empty():
                raise GeometryError("its dimensions leave no volume")
            return solid
    raise GeometryError("this kind of feature is not supported")
