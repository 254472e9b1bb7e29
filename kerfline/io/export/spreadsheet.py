"""CSV as RFC 4180 has it, with the byte-order mark by which spreadsheets know UTF-8."""

from kerfline.model.field import format_number
from kerfline.model.listing import Listing, ListValue

_FORMULA_STARTS = tuple("=+-@\uff1d\uff0b\uff0d\uff20")


def csv_of(listing: Listing) -> bytes:
    lines = (",".join(map(_cell, line)) + "\r\n" for line in (listing.headings, *listing.rows))
    return "".join(lines).encode("utf-8-sig", "replace")


def _cell(value: ListValue) -> str:
    """Text is always quoted and a number never, which is how a spreadsheet can tell them apart."""
    if not isinstance(value, str):
        return "" if value is None else format_number(value, 6)
    if value.startswith(("\t", "\r")) or value.lstrip().startswith(_FORMULA_STARTS):
        value = f"'{value}"
    return '"' + value.replace('"', '""') + '"' if value else ""
