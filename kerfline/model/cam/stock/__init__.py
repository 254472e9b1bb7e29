"""The stock as intervals along rays, cut by the swept tool. Importing this package loads numba."""

from kerfline.model.cam.cutter_zones import CONTACT_DEPTH
from kerfline.model.cam.stock.move_lookup import first_to_reach
from kerfline.model.cam.stock.stock import Checkpoint, Removal, Samples, Stock

__all__ = ["CONTACT_DEPTH", "Checkpoint", "Removal", "Samples", "Stock", "first_to_reach"]
