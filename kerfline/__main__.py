"""The `kerfline` command."""

import sys

from kerfline.runtime.gc_pause import gc_paused
from kerfline.runtime.standalone import set_standalone


def main() -> int:
    set_standalone()
    with gc_paused():
        from kerfline import cli

    return cli.main()


if __name__ == "__main__":
    sys.exit(main())
