"""The commands that choose what the 3D view shows, and how."""

from collections.abc import Callable
from typing import TYPE_CHECKING, Any

from kerfline.gui.commands.command import Command
from kerfline.gui.viewport.scene_view import SceneView
from kerfline.gui.widgets.text import tr
from kerfline.render.scene.presentation import Presentation
from kerfline.render.scene.section import Section
from kerfline.render.scene.theme import Shading

if TYPE_CHECKING:
    from kerfline.gui.app.window import MainWindow

SHADINGS = " ".join(Shading)
COLOURINGS = "by-own by-material by-layer by-tool by-finding"
_FIRST_EXPLOSION = 0.6

Subject = Callable[[], SceneView | None]


def view_commands(window: "MainWindow") -> list[Command]:
    def view_if(condition: Callable[[SceneView], object]) -> Subject:
        return lambda: it if isinstance(it := window.tabs.view, SceneView) and condition(it) else None

    view, selection = view_if(lambda it: True), view_if(lambda it: it.session.selection)
    marked = view_if(lambda it: _wanted(it).hidden or _wanted(it).isolated or _wanted(it).ghosted)
    composed = view_if(lambda it: it.session.document.content.explodes)

    def shading(choice: Shading, title: str) -> Command:
        def run(it: SceneView) -> None:
            it.shade(choice)
            window.menus.refresh()

        return Command(choice, title, view, run, checked=lambda it: it.shading is choice)

    return [
        _mark("hide", tr("&Hide"), selection, "hidden", "Ctrl+Shift+H"),
        Command("isolate", tr("Is&olate"), selection, _isolate, "Ctrl+I"),
        _mark("ghost", tr("&Ghost"), selection, "ghosted", "Ctrl+G"),
        Command("show-all", tr("Sho&w All"), marked, _show_all, "Ctrl+Shift+I"),
        _switch("section", tr("Section Plan&e"), view, "section", Section(), None, "Ctrl+8"),
        _switch("explode", tr("E&xploded View"), composed, "explosion", _FIRST_EXPLOSION, 0.0, "Ctrl+9"),
        Command(
            "perspective",
            tr("Perspecti&ve"),
            view,
            SceneView.toggle_perspective,
            "Ctrl+Shift+P",
            checked=lambda it: it.camera.perspective,
        ),
        shading(Shading.SHADED, tr("&Shaded")),
        shading(Shading.EDGES, tr("Shaded with &Edges")),
        shading(Shading.X_RAY, tr("&X-ray")),
        _colouring("", tr("&Own Colours"), view),
        _colouring("material", tr("&Material"), view),
        _colouring("layer", tr("&Layer"), view),
        _colouring("tool", tr("&Tool"), view),
        _colouring("finding", tr("&Finding"), view),
    ]


def _wanted(view: SceneView) -> Presentation:
    return view.session.presenter.wanted


def _mark(name: str, title: str, subject: Subject, mark: str, keys: str) -> Command:
    """Marks the selection, or takes the mark off if all of it has it."""

    def marked(view: SceneView) -> bool:
        return bool(getattr(_wanted(view), mark).issuperset(view.session.selection))

    def run(view: SceneView) -> None:
        before, paths = getattr(_wanted(view), mark), set(view.session.selection)
        after = before - paths if marked(view) else before | paths
        if after > before:
            view.session.select()
        view.session.presenter.ask(**{mark: after})

    return Command(name, title, subject, run, keys, checked=marked)


def _switch(name: str, title: str, subject: Subject, setting: str, on: Any, off: Any, keys: str) -> Command:
    def is_on(view: SceneView) -> bool:
        return bool(getattr(_wanted(view), setting))

    def run(view: SceneView) -> None:
        view.session.presenter.ask(**{setting: off if is_on(view) else on})

    return Command(name, title, subject, run, keys, name, is_on)


def _colouring(aspect: str, title: str, subject: Subject) -> Command:
    return Command(
        f"by-{aspect or 'own'}",
        title,
        subject,
        lambda it: it.session.presenter.ask(colour_by=aspect),
        checked=lambda it: _wanted(it).colour_by == aspect,
    )


def _isolate(view: SceneView) -> None:
    paths = frozenset(view.session.selection)
    # Or all that is left would be tinted.
    view.session.select()
    view.isolate(paths)


def _show_all(view: SceneView) -> None:
    view.session.presenter.ask(hidden=frozenset(), isolated=frozenset(), ghosted=frozenset())
