"""The groups of clause 5, and the fields of tables 1 to 3."""

from collections.abc import Mapping
from dataclasses import dataclass
from enum import StrEnum

from kerfline.model.field import Field, FieldType

ROOT = "Tool_Data"
BILL = "Sparepart-Data"
BOM = "BOM"
POSITION = "ID31000"
NO_VALUE = "#"


class Obligation(StrEnum):
    MANDATORY = "mandatory"
    CONDITIONAL = "conditional"
    OPTIONAL = "optional"


@dataclass(frozen=True, slots=True)
class Group:
    parent: str | None
    label: str


GROUPS = {
    ROOT: Group(None, "Drawing header"),
    "Admin-Data": Group(ROOT, "Administration"),
    "Tool": Group(ROOT, "Tool"),
    "Main-Data": Group("Tool", "Main data"),
    "Drawing-Data": Group("Main-Data", "Drawing"),
    "Revision-Data": Group("Drawing-Data", "Revision"),
    "Item-Data": Group("Main-Data", "Item"),
    "Customer-Block": Group("Tool", "Customer and process"),
    "Customer-Data": Group("Customer-Block", "Customer"),
    "Process-Data": Group("Customer-Block", "Process"),
    BILL: Group("Tool", "Bill of material"),
    BOM: Group(BILL, "Item"),
}
"""In the order in which a file holds them."""

_M, _C, _O = Obligation.MANDATORY, Obligation.CONDITIONAL, Obligation.OPTIONAL

# Id, status, characters, English label, French label.
_TABLES = {
    "Admin-Data": (("DATE", _M, 10, "Document creation date", "Date de création du document"),),
    "Main-Data": (
        ("ID10000", _O, 50, "Supplier", "Fournisseur"),
        ("ID10001", _M, 50, "Manufacturer", "Fabricant"),
        ("ID10002", _O, 100, "Drawing file", "Plan"),
        ("ID10003", _O, 100, "3D basic model file", "Modèle 3D"),
        ("ID10006", _O, 100, "3D detailed model file", "Modèle 3D détaillé"),
        ("ID10004", _O, 100, "Geometrical data file", "Fichier des données géométriques"),
        ("ID10005", _O, 100, "Application data file", "Fichier des données d'application"),
    ),
    "Drawing-Data": (
        ("ID12000", _M, 50, "Manufacturer's drawing number", "Numéro de plan fabricant"),
        ("ID12001", _M, 50, "Drawing description 1", "Description 1 du plan"),
        ("ID12002", _O, 50, "Drawing description 2", "Description 2 du plan"),
        ("ID12003", _O, 50, "Drawing description 3", "Description 3 du plan"),
        ("ID12004", _O, 50, "Drawing description 4", "Description 4 du plan"),
        ("ID12005", _M, 10, "Drawing format", "Format du plan"),
        ("ID12006", _M, 10, "Scale", "Échelle"),
        ("ID12007", _M, 2, "Drawing unit base", "Unité de base du plan"),
        ("ID12008", _M, 10, "Drawing design date", "Date de création du plan"),
        ("ID12009", _M, 50, "Drawing designer name", "Nom du créateur du plan"),
        ("ID12010", _M, 10, "Drawing approved date", "Date de vérification du plan"),
        ("ID12011", _M, 50, "Drawing approver name", "Nom du vérificateur du plan"),
    ),
    "Revision-Data": (
        ("ID12100", _C, 40, "Revision number", "Indice de version"),
        ("ID12101", _O, 40, "Revision change number", "Indice de révision"),
        ("ID12102", _O, 500, "Revision change description", "Description de la modification"),
        ("ID12103", _C, 10, "Revision date", "Date de révision"),
        ("ID12104", _C, 50, "Revision designer name", "Nom du créateur de la révision"),
    ),
    "Item-Data": (
        ("ID13000", _M, 50, "Item ID", "Numéro de l'objet"),
        ("ID13001", _M, 50, "Item name", "Numéro de catalogue"),
        ("ID13002", _O, 100, "Item description", "Description de la commande"),
        # The table's French name says "replaced by", the opposite of what the field holds.
        ("ID13003", _O, 50, "Item replacement for", "En remplacement de"),
    ),
    "Customer-Data": (
        ("ID21000", _O, 50, "Customer name", "Nom du client"),
        ("ID21001", _O, 20, "Customer ID", "Numéro client"),
        ("ID21002", _O, 50, "Customer item ID", "Numéro d'outil client"),
        ("ID21003", _O, 50, "Customer drawing number", "Numéro de plan du client"),
        ("ID21004", _O, 50, "Customer workpiece description", "Description client de la pièce à usiner"),
        ("ID21005", _O, 50, "Customer workpiece number", "Numéro client de la pièce à usiner"),
        ("ID21006", _O, 10, "Customer cost centre", "Centre de coût client"),
        ("ID21007", _O, 30, "Customer supplier number", "Numéro fournisseur du client"),
        ("ID21008", _O, 30, "Customer country", "Pays du client"),
    ),
    "Process-Data": (
        ("ID22000", _O, 100, "Process description", "Description du procédé"),
        ("ID22001", _O, 40, "Process number", "Numéro du procédé"),
        ("ID22002", _O, 50, "Process station name", "Nom de la station du procédé"),
        ("ID22003", _O, 40, "Process station number", "Numéro de la station du procédé"),
        ("ID22004", _O, 50, "Machine tool number", "Numéro de machine"),
        ("ID22005", _O, 50, "Workpiece material", "Matière à usiner"),
    ),
    BOM: (
        ("ID31000", _O, 5, "BOM item position", "Position de nomenclature"),
        ("ID31001", _O, 3, "BOM item pieces", "Nombre de pièces de nomenclature"),
        ("ID31002", _O, 100, "BOM item description", "Désignation de nomenclature"),
        ("ID31003", _O, 50, "BOM item material", "Matière de nomenclature"),
        ("ID31004", _O, 50, "BOM item name", "Numéro de produit de nomenclature"),
        ("ID31005", _O, 50, "BOM customer item ID", "Numéro de nomenclature client de la pièce"),
        ("ID31006", _O, 30, "BOM item size description", "Description de nomenclature"),
        ("ID31007", _O, 1, "BOM item kind", "Nom de la pièce de nomenclature"),
        ("ID31008", _O, 1, "BOM item attribute", "Attribut de nomenclature"),
        ("ID31009", _O, 1, "BOM item included", "Partie de nomenclature incluse dans la livraison"),
        ("ID31010", _O, 30, "BOM item drawing number", "Numéro de plan de nomenclature"),
        ("ID31011", _O, 50, "BOM item ID", "Identifiant de nomenclature"),
        ("ID31012", _O, 200, "BOM item note", "Remarque de nomenclature"),
    ),
}

# Each code's meaning in English and French.
CODES = {
    "ID12007": {"mm": ("millimetres", "millimètres"), "in": ("inches", "pouces")},
    "ID31007": {"W": ("wear part", "usure")},
    "ID31008": {
        "A": ("accessory", "accessoire"),
        "B": ("body", "corps"),
        "F": ("fixed part", "fixe"),
        "I": ("insert", "plaquette"),
        "S": ("spare part", "rechange"),
    },
    "ID31009": {
        "F": ("needed to function", "fonctionnel"),
        "R": ("required", "requis"),
        "O": ("optional", "en option"),
    },
}
_TYPES = {
    **dict.fromkeys(("DATE", "ID12008", "ID12010", "ID12103"), FieldType.DATE),
    **dict.fromkeys(("ID12001", "ID12002", "ID12003", "ID12004", "ID12102"), FieldType.TEXTS),
    **dict.fromkeys(("ID21004", "ID22000", "ID22002", "ID31002"), FieldType.TEXTS),
    **dict.fromkeys(CODES, FieldType.CHOICE),
}
_FIRST = ("Drawing-Data", "Item-Data")
"""What a form starts with."""
_FILES, _FILE_NAMES = "Files", ("ID10002", "ID10003", "ID10006", "ID10004", "ID10005")
_HINTS = {
    "ID10000": "Leave it out if it is the manufacturer.",
    "ID12005": "A4, A3, A2, A1 or A0 chooses the frame.",
    "ID12006": "Drawn size to real size, such as 2:1.",
    **dict.fromkeys(("ID12100", "ID12103", "ID12104"), "Needed once the drawing has been revised."),
}


def _declared(group: str, name: str, status: Obligation, length: int, label: str) -> Field:
    codes = CODES.get(name, {})
    kind = _TYPES.get(name, FieldType.TEXT)
    limit = ", ".join(codes) or ("date" if kind is FieldType.DATE else f"{length} characters")
    return Field(
        name,
        kind,
        help=f"{name}, {status}. {_HINTS.get(name, '')}".strip(),
        choices=tuple(codes),
        choice_labels=tuple(f"{code} ({english})" for code, (english, _) in codes.items()),
        max_length=length if kind in (FieldType.TEXT, FieldType.TEXTS) else None,
        required=status is Obligation.MANDATORY,
        label=label,
        group="" if group == BOM else _FILES if name in _FILE_NAMES else GROUPS[group].label,
        folded=name in _FILE_NAMES or group in ("Revision-Data", "Customer-Data", "Process-Data"),
        rank=_FIRST.index(group) - len(_FIRST) if group in _FIRST else 0,
        note=f"{name} · {status} · {limit}",
    )


FIELDS: Mapping[str, Mapping[str, Field]] = {
    group: {row[0]: _declared(group, *row[:4]) for row in _TABLES.get(group, ())} for group in GROUPS
}
GROUP_OF = {row[0]: group for group, rows in _TABLES.items() for row in rows}
STATUS = {row[0]: row[1] for rows in _TABLES.values() for row in rows}
FRENCH = {row[0]: row[4] for rows in _TABLES.values() for row in rows}


def bill_heading(name: str) -> str:
    """A field's label without the words that every column of the bill has."""
    words = FIELDS[BOM][name].label.removeprefix("BOM ")
    words = words if words == "item ID" else words.removeprefix("item ")
    return words[0].upper() + words[1:]
