"""A comparison of two BTLx files in which every part differs."""

from collections.abc import Iterator

from benchmarks.harness import Bench, Row, Side, tenfold
from benchmarks.side import timed


def project(numbers: range, diameter: int) -> bytes:
    """With no GUIDs and no numbers, so that parts can be told only by their content."""
    parts = (
        f'<Part Length="{1000 + number}" Width="100" Height="100"><Processings>'
        + "".join(
            f'<Drilling ReferencePlaneID="1"><StartX>{x + number}</StartX>'
            f"<Diameter>{diameter if x == 100 else 10}</Diameter></Drilling>"
            for x in range(100, 1000, 100)
        )
        + "</Processings></Part>"
        for number in numbers
    )
    return (
        f'<BTLx Version="2.3.1"><Project Name="A"><Parts>{"".join(parts)}</Parts></Project></BTLx>'.encode()
    )


def ours(count: int) -> None:
    from kerfline.io.files import load_document
    from kerfline.model.compare.comparison import compare

    old = load_document(project(range(count), 20)).reading
    new = load_document(project(range(count)[::-1], 22)).reading
    with timed():
        compare(old, new)


def rows(bench: Bench) -> Iterator[Row]:
    count = 50 if bench.quick else 500
    title = f"Comparing {10 * count:,} changed parts, beside {count:,}"
    yield tenfold(title, *bench.in_turn(Side(ours, 10 * count), Side(ours, count), runs=3))
