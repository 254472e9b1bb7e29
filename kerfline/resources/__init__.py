"""Files that ship with the program."""

from pathlib import Path

FOLDER = Path(__file__).parent
EXAMPLES = FOLDER / "examples"


def examples() -> dict[str, Path]:
    """The shipped examples, by the name that `--example` takes. A drawing or frame belongs to a header."""
    return {path.stem: path for path in sorted(EXAMPLES.glob("*.*")) if path.suffix not in (".dxf", ".svg")}


def icon_path(name: str) -> Path:
    return FOLDER / "icons" / f"{name}.svg"


def picture_path(name: str) -> Path:
    """Of an entry of the catalogue. `scripts/gallery catalogue` draws them."""
    return FOLDER / "catalogue" / f"{name}.png"
