"""The stock as intervals along rays, cut by the swept tool. Importing this package loads numba."""

from kerfline.model.cam.stock.profile import CLEARANCE
from kerfline.model.cam.stock.stock import Checkpoint, Removal, Samples, Stock

__all__ = ["CLEARANCE", "Checkpoint", "Removal", "Samples", "Stock"]
