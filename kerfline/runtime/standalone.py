"""Whether the process is Kerfline's own. In another program's, Kerfline changes no setting."""

import os

_standalone = False


def set_standalone() -> None:
    """The first call of each entry point: NumPy and the solids limit their threads as they load."""
    global _standalone
    _standalone = True
    # Our matrices are tiny, and OpenBLAS's idle threads spin on the cores.
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")


def is_standalone() -> bool:
    return _standalone
