"""Where each field of a header goes in the built-in frames."""

from collections.abc import Mapping

from kerfline.model.header.fields import BILL, CODES
from kerfline.model.header.printed_values import PrintedValues
from kerfline.model.sheet.iso7200 import Cell, Entry, Panel
from kerfline.model.sheet.layout import SheetLayout
from kerfline.model.sheet.page import Align
from kerfline.model.sheet.paper import Paper, paper_named
from kerfline.model.sheet.table import Column, Table

TITLE_FIELDS = {
    "supplier": "ID10000",
    "owner": "ID10001",
    "number": "ID12000",
    "title": "ID12001",
    "subtitle1": "ID12002",
    "subtitle2": "ID12003",
    "subtitle3": "ID12004",
    "size": "ID12005",
    "scale": "ID12006",
    "unit": "ID12007",
    "created": "ID12008",
    "creator": "ID12009",
    "issued": "ID12010",
    "approver": "ID12011",
    "revision": "ID12100",
}

# Rows of ids with their widths in mm.
_ITEM = ({"ID13000": 45, "ID13001": 67, "ID13003": 68}, {"ID13002": 112, "ID10002": 68})
_FILES = ({"ID10003": 90, "ID10006": 90}, {"ID10004": 90, "ID10005": 90})
_REVISION = ({"ID12100": 30, "ID12101": 40, "ID12103": 25, "ID12104": 45, "DATE": 40}, {"ID12102": 180})
_CUSTOMER = (
    {"ID21000": 70, "ID21001": 35, "ID21008": 35, "ID21006": 40},
    {"ID21002": 70, "ID21003": 70, "ID21007": 40},
    {"ID21004": 105, "ID21005": 75},
)
_PROCESS = ({"ID22000": 105, "ID22001": 35, "ID22005": 40}, {"ID22002": 70, "ID22003": 70, "ID22004": 40})

# Tiers of id, width in mm, English and French heading.
_BILL = (
    (
        ("ID31000", 11, "Pos.", "Rep."),
        ("ID31001", 9, "Qty", "Qté"),
        ("ID31002", 56, "Description", "Désignation"),
        ("ID31004", 38, "Name", "Référence"),
        ("ID31011", 33, "Item ID", "Identifiant"),
        ("ID31007", 11, "Kind", "Type"),
        ("ID31008", 11, "Attr.", "Attr."),
        ("ID31009", 11, "Incl.", "Incl."),
    ),
    (
        ("ID31003", 56, "Material", "Matière"),
        ("ID31006", 38, "Size", "Taille"),
        ("ID31010", 33, "Drawing number", "Numéro de plan"),
        ("ID31005", 33, "Customer item ID", "Numéro client"),
    ),
    (("ID31012", 160, "Note", "Remarque"),),
)
_CENTRED = ("ID31000", "ID31001", *CODES)


def built_in_layout(wording: PrintedValues, paper: Paper) -> SheetLayout:
    title = {slot: wording.entry(name) for slot, name in TITLE_FIELDS.items()}
    title["type"] = Entry(wording.either("Tool drawing", "Plan d'outil"))
    if paper_named(title["size"].text) != paper:
        title["size"] = Entry(paper.name, title["size"].source)
    title["language"] = Entry(wording.language)
    files = _panel(wording, _FILES)
    return SheetLayout(
        paper,
        title,
        above=[_panel(wording, _ITEM)],
        beside=[_panel(wording, _CUSTOMER), _panel(wording, _PROCESS), *([] if files.empty else [files])],
        revision=_panel(wording, _REVISION),
        table=_bill(wording),
        french=wording.french,
    )


def _panel(wording: PrintedValues, rows: tuple[Mapping[str, int], ...]) -> Panel:
    return Panel(
        [[Cell(wording.caption(name), row[name], wording.entry(name)) for name in row] for row in rows]
    )


def _bill(wording: PrintedValues) -> Table:
    tiers = [
        [
            Column(name, wording.either(*captions), width, Align.CENTRE if name in _CENTRED else Align.LEFT)
            for name, width, *captions in tier
        ]
        for tier in _BILL
    ]
    items = wording.nodes[BILL].children
    rows = [{name: wording.entry(name, item.path) for name in item.declared} for item in items]
    legend = (
        f"{column.caption}: "
        + ", ".join(f"{code} {wording.either(*words)}" for code, words in CODES[column.key].items())
        for column in tiers[0]
        if column.key in CODES
    )
    return Table(tiers, rows, "; ".join(legend))
