"""The `kerfline` command."""

import os
import sys

from kerfline.runtime.gc_pause import gc_paused


def main() -> int:
    # Our matrices are tiny, and OpenBLAS's idle threads spin on the cores. It reads this as NumPy loads.
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    with gc_paused():
        from kerfline import cli

    return cli.main()


if __name__ == "__main__":
    sys.exit(main())
