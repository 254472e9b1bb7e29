"""The `kerfline` command."""

import os
import sys

from kerfline.model.collecting import uncollected


def main() -> int:
    # Our matrices are tiny, and OpenBLAS's idle threads spin on the cores. It reads this as NumPy loads.
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    with uncollected():
        from kerfline import cli

    return cli.main()


if __name__ == "__main__":
    sys.exit(main())
