"""Refusals. Each message is one sentence for the user, naming the cause and the place."""


class KerflineError(Exception):
    """Base of every refusal."""


class ReadError(KerflineError):
    """A file could not be opened."""


class EditError(KerflineError):
    """An edit was refused; the document is unchanged."""


class WriteError(KerflineError):
    """A file could not be written; what was there before is whole."""


class GeometryError(KerflineError):
    """Parameters describe no shape. It costs that one shape, and becomes a finding."""


class Cancelled(Exception):
    """Raised by a progress callback to stop the work that called it."""


def no_such_node(path: str) -> EditError:
    return EditError(f"there is no node '{path}'; `kerfline info --json` lists the paths")
