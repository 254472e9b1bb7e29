"""Times a comparison of two BTLx files in which every part differs. Run: python -m benchmarks.comparing"""

import time

from kerfline.io.files import load_document
from kerfline.model.compare.comparison import compare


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


if __name__ == "__main__":
    for count in (1_000, 10_000):
        old = load_document(project(range(count), 20)).reading
        new = load_document(project(range(count)[::-1], 22)).reading
        start = time.process_time()
        found = len(compare(old, new).differences)
        print(f"{10 * count} nodes, {found} differences: {time.process_time() - start:.1f} s")
