"""Volumes milled from a block of 100 x 80 x 30 mm, and measures of their moves."""

from dataclasses import replace

import numpy as np

from kerfline.model.cam.cutter import Cutter
from kerfline.model.cam.milling.clearing import clear
from kerfline.model.cam.milling.plan import EntryKind, Lead, Plan
from kerfline.model.cam.move_writer import MoveWriter
from kerfline.model.geometry import solids
from kerfline.model.geometry.drafted_walls import offset
from kerfline.model.geometry.solids import Region, Solid, box, cylinder

FLAT = Cutter("Flat", "endmill", 10, 30, 10, 60, 40)
BALL = replace(FLAT, corner_radius=5)
TEE = Cutter("Tee", "t_slot_mill", 18, 4, 8, 60, 40)
STOCK = box((0, 0, -30), (100, 80, 0))
PLUNGE = Lead(EntryKind.PLUNGE)


def rounded(x, y, length, width, radius=6):
    return offset(Region.square((length - 2 * radius, width - 2 * radius)), radius).translate(
        (x + radius, y + radius)
    )


POCKET = solids.prism(rounded(20, 20, 60, 40), -6, 0)
FACE = box((0, 0, -2), (100, 80, 0))
VOLUMES = {
    "pocket": POCKET,
    "face": FACE,
    "island": solids.prism(rounded(5, 5, 90, 70), -6, 0) - cylinder((40, 40, -7), (40, 40, 1), 12),
    "face with a boss": FACE - box((30, 30, -3), (50, 45, 1)),
    "step": box((0, 0, -6), (23, 80, 0)),
    "narrow step": box((0, 0, -6), (2, 80, 0)),
    "open slot": box((0, 30, -6), (100, 54, 0)),
    "bore": cylinder((50, 40, -6), (50, 40, 0), 21),
    "ell": solids.prism(rounded(10, 10, 80, 25) + rounded(10, 10, 30, 60), -6, 0),
}


def milled(volume, cutter=FLAT, height=5, gone=None, earlier=(), **settings):
    pen = MoveWriter((0, 0, height), 100, 1000, 5000)
    plan = Plan(**{"approach": PLUNGE} | settings)
    outcome = clear(volume, STOCK, gone or Solid(), cutter, plan, pen, height, earlier)
    return pen.moves(), outcome


def chords(moves):
    return moves.chords(0.005)[0]


def level(moves, z):
    segments = chords(moves)
    return segments[np.isclose(segments[:, :, 2], z).all(axis=1)]


def depths(moves):
    flat = np.isclose(moves.starts[:, 2], moves.ends[:, 2]) & (moves.ends[:, 2] < 0)
    return sorted(set(moves.ends[flat, 2].round(4)), reverse=True)


def swept(segments, radius):
    disc = Region.circle(radius, 64).to_polygons()[0]
    return Region([Region.hull_points(np.vstack([a + disc, b + disc])).to_polygons()[0]
                   for a, b in segments[:, :, :2]])  # fmt: skip


def thin(area):
    return offset(area, -0.015, mitred=True).is_empty()


def strokes(moves, z):
    segments = level(moves, z)
    return segments[np.abs(segments[:, 1, 0] - segments[:, 0, 0]) > 50]


def descents(moves):
    steps = moves.ends - moves.starts
    return np.flatnonzero((steps[:, 2] < -1e-9) & (moves.lengths() > -steps[:, 2] + 1e-6))


def slopes(moves):
    rows = descents(moves)
    return np.degrees(np.arcsin((moves.starts - moves.ends)[rows, 2] / moves.lengths()[rows]))
