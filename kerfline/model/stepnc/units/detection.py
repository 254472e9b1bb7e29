"""Files name no units, and not all keep to the standard's. This tells which they use, from their numbers."""

import math
from collections.abc import Collection, Iterator
from dataclasses import replace
from typing import Any

from kerfline.model.content import Options
from kerfline.model.field import Field, FieldType
from kerfline.model.finding import Finding, warning
from kerfline.model.job_file import remembered
from kerfline.model.stepnc.entity import Entity, Programme
from kerfline.model.stepnc.tools import diameter_of
from kerfline.model.stepnc.units.profile import FACTORS, PER_CUT, PROFILES, UnitProfile

DETECT, CONFIRMED = "detect", "confirmed"
HELD = "detected units"
"""Among the options, what was detected on opening: an edit must not change what the other numbers mean."""

_HELP = {
    "units": "All units at once. 'confirmed' accepts the detected ones; 'shop' is mm/min, rpm and m/min.",
    "angles": "The unit of the file's angles. The standard says degrees.",
    "feed": "The unit of the file's feedrates. The standard says m/s.",
    "spindle": "The unit of the file's spindle speeds. The standard says rev/s.",
    "cutspeed": "The unit of the file's cutting speeds. The standard says m/s.",
    "overlap": "How the file gives the overlap of passes.",
    "ratios": "How the file gives the reduced feeds and speeds of drilling.",
}
OPTIONS = tuple(
    remembered(
        Field(
            name,
            FieldType.CHOICE,
            _HELP[name],
            default=DETECT,
            choices=(DETECT, *choices),
            label=name.capitalize(),
            group="Units of the file",
        )
    )
    for name, choices in {"units": (CONFIRMED, *PROFILES), **FACTORS}.items()
)
# In m/s, rev/s and m/s: more than a machining centre does.
_MOST_FEED, _MOST_SPINDLE, _MOST_CUTSPEED = 1.0, 700.0, 50.0

Clue = tuple[str, str, str]
"""A quantity, its unit and the reason."""


def settle(programme: Programme, entities: Collection[Entity], options: Options) -> None:
    """Gives the programme its units: the user's choices, and the detected ones for the rest."""
    programme.detected_units = detect(entities)
    held: UnitProfile = options.get(HELD, programme.detected_units)
    profile = held
    if (name := options.get("units", DETECT)) != DETECT:
        profile = PROFILES.get(name) or replace(profile, guesses=())
    chosen = {each: options[each] for each in FACTORS if options.get(each, DETECT) != DETECT}
    guesses = tuple(guess for guess in profile.guesses if guess[0] not in chosen)
    programme.units = replace(profile, **chosen, guesses=guesses)
    programme.units_drifted = held.units != programme.detected_units.units


def detect(entities: Collection[Entity]) -> UnitProfile:
    operations = [entity for entity in entities if entity.is_a("machining_operation")]
    clues = [*_angle_clues(entities), *_speed_clues(entities, operations)]
    clues += _feed_clues(entities, any(quantity == "spindle" for quantity, _, _ in clues))
    if clues:
        clues += _overlap_clues(operations)
    units: dict[str, Any] = {quantity: unit for quantity, unit, _ in clues}
    return UnitProfile(**units, guesses=tuple((quantity, reason) for quantity, _, reason in clues))


def facts(profile: UnitProfile) -> dict[str, Any]:
    return {**profile.units, "guessed": profile.is_guess, "reasons": _reasons(profile)}


def summary(profile: UnitProfile) -> list[tuple[str, str]]:
    return [("Units", str(profile)), *(("Guessed", reason) for reason in _reasons(profile))]


def doubts(programme: Programme) -> Iterator[Finding]:
    profile = programme.units
    if profile.is_guess:
        advice = "Confirm or change the units under Properties > Options, or with --units."
        yield warning("units", f"The units are not the standard's. {' '.join(_reasons(profile))} {advice}")
    if programme.units_drifted:
        message = f"When the edited file is opened again, its units will seem {programme.detected_units}."
        yield warning("units", message)
    for technology in programme.all("technology"):
        limits = {"feed": _MOST_FEED * 60_000, "spindle": 100_000, "cutspeed": _MOST_CUTSPEED * 120}
        for quantity, most in limits.items():
            for value in _sizes([technology], quantity.replace("feed", "feedrate")):
                unit, factor = profile.shown_as(quantity, value)
                if value * factor > most:
                    message = f"The {quantity} comes to {value * factor:.0f} {unit}; check its unit."
                    yield warning("units", message, technology.path)
                elif profile.unit_of(quantity, value) != profile.units[quantity]:
                    message = f"A feed of {value:g} is too much for a tooth or a turn, and is read as mm/min."
                    yield warning("units", message, technology.path)


def _reasons(profile: UnitProfile) -> list[str]:
    return [f"{name.capitalize()} in {profile.units[name]}: {why}." for name, why in profile.guesses]


def _sizes(entities: Collection[Entity], name: str) -> list[float]:
    return [abs(value) for each in entities if isinstance(value := each.value(name), float) and value]


def _angle_clues(entities: Collection[Entity]) -> Iterator[Clue]:
    angles = [
        abs(value)
        for entity in entities
        for name, (_, _, attribute) in entity.slots.items()
        if attribute.type == "angle" and isinstance(value := entity.value(name), float)
    ]
    if any(angle != round(angle, 3) for angle in angles) and max(angles) < 2 * math.pi + 1e-3:
        yield "angles", "radians", "none exceeds 2π, and some have more than three decimals"


def _speed_clues(entities: Collection[Entity], operations: list[Entity]) -> Iterator[Clue]:
    ratios = [ratio for operation in operations if (ratio := _cutspeed_ratio(operation))]

    def mostly(wanted: float) -> bool:
        return 2 * sum(math.isclose(ratio, wanted, rel_tol=0.02) for ratio in ratios) > len(ratios)

    if mostly(100):
        reason = "only so do spindle, cutspeed and the tools' diameters agree"
        yield from (("spindle", "1000rpm", reason), ("cutspeed", "10m/min", reason))
        return
    spindle = max([*_sizes(entities, "spindle"), *_sizes(entities, "rot_speed")], default=0)
    cutspeed = max(_sizes(entities, "cutspeed"), default=0)
    agreeing = "so it agrees with the other speed and the tools' diameters"
    if spindle > _MOST_SPINDLE:
        yield "spindle", "rpm", f"{spindle:g} is too fast for rev/s"
    elif cutspeed > _MOST_CUTSPEED and mostly(1):
        yield "spindle", "rpm", agreeing
    if cutspeed > _MOST_CUTSPEED:
        yield "cutspeed", "m/min", f"{cutspeed:g} is too fast for m/s"
    elif spindle > _MOST_SPINDLE and mostly(1):
        yield "cutspeed", "m/min", agreeing


def _cutspeed_ratio(operation: Entity) -> float | None:
    """The stated cutting speed over the one that spindle and diameter give; 1 in consistent units."""
    technology, diameter = operation.get("its_technology"), diameter_of(operation.get("its_tool"))
    if technology is None or not diameter:
        return None
    speeds = [*_sizes([technology], "cutspeed"), *_sizes([technology], "spindle")]
    return speeds[0] / speeds[1] / diameter * 1000 / math.pi if len(speeds) == 2 else None


def _feed_clues(entities: Collection[Entity], by_the_minute: bool) -> Iterator[Clue]:
    feeds = _sizes(entities, "feedrate")
    if feeds and min(feeds) > _MOST_FEED:
        yield "feed", "mm/min", f"{min(feeds):g} is too fast for m/s"
    elif feeds and by_the_minute:
        yield "feed", PER_CUT, f"the spindle is by the minute, and {min(feeds):g} is too slow for mm/min"


def _overlap_clues(operations: list[Entity]) -> Iterator[Clue]:
    pairs = [
        (overlap, diameter)
        for operation in operations
        if (strategy := operation.get("its_machining_strategy"))
        and (diameter := diameter_of(operation.get("its_tool")))
        for overlap in _sizes([strategy], "overlap")
    ]
    if any(overlap >= 1 for overlap, _ in pairs) and all(overlap <= size / 2 for overlap, size in pairs):
        yield "overlap", "mm", "other units depart too, and each overlap is within its tool's radius"
