"""One line of help for a field, by its name, or by `entity.name` where the name means several things.

A key of the tables lists all the names that share its line.
"""

from kerfline.model.stepnc.schema.help import features, operations, programme, tools

_LINES = {
    name: line
    for subject in (programme, features, operations, tools)
    for names, line in subject.HELP.items()
    for name in names.split()
}
_OF_PLACEMENTS = ("position", "axis", "ref_direction")


def help_for(entity: str, name: str) -> str:
    names = (f"{entity}.{name}", name, *(each for each in _OF_PLACEMENTS if name.endswith(f"_{each}")))
    return next((_LINES[each] for each in names if each in _LINES), "")
