"""A document's drawing while its solids are still being built."""

from time import monotonic

from kerfline.model.content import Content
from kerfline.model.progress import Progress
from kerfline.model.scene import Scene
from kerfline.render.scene.batches import Drawing, prepare

FIRST_WAIT_S = 0.5
_SLOWING = 0.4
"""Each picture costs a frame of all that there is, so the next waits for this share of the time spent."""


class PartialScene:
    """`finish` runs on the geometry's thread. Meanwhile any other may look at `drawing`."""

    def __init__(self, content: Content, drawing: Drawing) -> None:
        self.drawing = drawing
        self._content = content

    def finish(self, progress: Progress) -> Drawing:
        start, due = monotonic(), FIRST_WAIT_S

        def report(done: int, total: int) -> None:
            nonlocal due
            progress(done, total)
            if monotonic() - start >= due:
                so_far = self._content.scene_so_far()
                if so_far.bodies or so_far.lines:
                    self.drawing = prepare(so_far, self.drawing, lambda *_: progress(done, total))
                spent = monotonic() - start
                due = spent + max(FIRST_WAIT_S, _SLOWING * spent)

        scene = self._content.scene(report) or Scene()
        return prepare(scene, self.drawing, progress)
