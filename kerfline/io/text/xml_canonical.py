"""What XML that no field reads says, whatever its spelling."""

from typing import Any

import numpy as np

from kerfline.io.text.xml_source import Element, children_of, name_of, text_of
from kerfline.model.compare.diff_keys import digest, plain

_LONGEST_LIST = 12


def said(text: str) -> Any:
    """Numbers as numbers, and other text with its spaces evened out."""
    try:
        numbers = np.array(text.replace(",", " ").split(), np.float64)
    except ValueError:
        return " ".join(text.split())
    if not np.isfinite(numbers).all():
        return text.strip()
    if len(numbers) > _LONGEST_LIST:
        return digest(numbers, f"{len(numbers)} numbers")
    return plain(numbers.item() if len(numbers) == 1 else numbers.tolist())


def said_by(element: Element) -> Any:
    """A bare element's text, or else a digest of all that it holds."""
    attributes = sorted((str(name), said(str(value))) for name, value in element.attrib.items())
    children = [(name_of(child), said_by(child)) for child in children_of(element)]
    text = said(text_of(element))
    if not attributes and not children:
        return text
    return digest((attributes, children, text), name_of(element))
