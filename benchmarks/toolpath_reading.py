"""How fast a file of explicit toolpaths becomes arrays of moves: python -m benchmarks.toolpath_reading"""

import time

import numpy as np

from kerfline.io.files import load_document

POINTS = 350_000
_FRAME = """ISO-10303-21;HEADER;ENDSEC;DATA;
#1=PROJECT('Finish',#2,(#3),$,$,$);#2=WORKPLAN('',(#4),$,$,$);#3=WORKPIECE('',$,$,$,$,#5,());
#4=MACHINING_WORKINGSTEP('',$,#6,#7,$);#5=BLOCK('',$,200.,200.,20.);#6=TOOLPATH_FEATURE('',#3,(#7),$,$);
#7=FREEFORM_OPERATION(#8,$,'',$,$,#9,#12,$,$,$,$,$);#8=TOOLPATH_LIST((#13));
#9=MILLING_CUTTING_TOOL('',#10,(),$,$,$);#10=BALL_ENDMILL(#11,2,$,$,$);#11=TOOL_DIMENSION(6.,$,$,$,3.,$,$);
#12=MILLING_TECHNOLOGY(0.02,.TCP.,$,-100.,$,.F.,.F.,.F.,$);
#13=CUTTER_LOCATION_TRAJECTORY(.T.,.CONTACT.,$,$,$,$,#14,$,$);#14=POLYLINE('',({}));
{}ENDSEC;END-ISO-10303-21;
"""


def programme() -> bytes:
    points = np.random.default_rng(0).uniform(0, 200, (POINTS, 3))
    names = [f"#{100 + place}" for place in range(POINTS)]
    lines = (
        f"{name}=CARTESIAN_POINT('',({x:.4f},{y:.4f},{z:.4f}));\n"
        for name, (x, y, z) in zip(names, points.tolist(), strict=True)
    )
    return _FRAME.format(",".join(names), "".join(lines)).encode()


def main() -> None:
    data, times = programme(), []
    for _ in range(3):
        start = time.process_time()
        job = load_document(data).content.job()
        times.append(time.process_time() - start)
    assert job is not None
    size, moves = len(data) / 1e6, len(job.steps[0].moves)
    print(f"{size:.1f} MB to {moves:,} moves in {min(times):.2f} s of CPU time: {size / min(times):.1f} MB/s")


if __name__ == "__main__":
    main()
