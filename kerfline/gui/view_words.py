"""What the 3D view says: what it leaves out, what its colours mean, and what is under the cursor."""

from kerfline.gui.presenter import Presenter
from kerfline.gui.session import Session
from kerfline.gui.text import and_more, tr
from kerfline.model.scene import Colour
from kerfline.render.colouring import NEUTRAL
from kerfline.render.section import AXES

_LEGEND_ROWS = 14
_LONGEST_NAME = 48
_LONGEST_LINE = 160


def caveats(presenter: Presenter) -> list[str]:
    """How the picture differs from the document."""
    applied, facts, lines = presenter.applied, presenter.facts, []
    if presenter.fault:
        lines.append(tr("The view was not arranged as asked ({}). F5 tries again.").format(presenter.fault))
    if applied.hidden or applied.isolated:
        counted = tr("{} of {} bodies are hidden.").format(facts.hidden, facts.total)
        lines.append(f"{counted if facts.hidden else tr('Something is hidden.')} {tr('View > Show All')}")
    if applied.ghosted:
        lines.append(tr("Ghosted: {}").format(len(applied.ghosted)))
    if facts.section:
        lines.append(
            tr("Cut open at {} = {:.6g} mm").format(AXES[facts.section.axis], facts.section.position)
        )
    if applied.explosion:
        lines.append(tr("Exploded: the parts are not in their places"))
    return lines


def legend(presenter: Presenter) -> list[tuple[Colour, str]]:
    aspect, named = presenter.applied.colour_by, presenter.facts.legend
    words = {"": tr("No finding") if aspect == "finding" else tr("Not stated")}
    if aspect == "finding":
        words |= {"error": tr("Error"), "warning": tr("Warning"), "note": tr("Note")}
    elif aspect == "tool":
        words[""] = tr("Uncut, or no tool stated")
    entries = [(colour, words.get(name, name[:_LONGEST_NAME])) for colour, name in named]
    if len(entries) > _LEGEND_ROWS + 1:
        entries[_LEGEND_ROWS:] = [(NEUTRAL, and_more(len(entries) - _LEGEND_ROWS))]
    return entries


def hint(session: Session, path: str) -> list[str]:
    content = session.document.content
    if (node := content.nodes.get(path)) is None:
        return []
    lines = [node.label, f"{node.kind} · {path}"]
    if node.parent and node.parent != content.root.path:
        lines.append(tr("in {}").format(content.nodes[node.parent].label))
    lines += [each.message for each in session.findings if each.concerns(path)][:2]
    return [line[:_LONGEST_LINE] for line in lines]
