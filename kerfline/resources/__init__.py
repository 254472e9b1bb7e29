"""Files that ship with the program."""

from pathlib import Path

FOLDER = Path(__file__).parent


def examples() -> dict[str, Path]:
    """The shipped examples, by the name that `--example` takes."""
    return {path.stem: path for path in sorted((FOLDER / "examples").glob("*.*"))}


def icon_path(name: str) -> Path:
    return FOLDER / "icons" / f"{name}.svg"
