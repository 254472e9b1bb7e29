import sys

from kerfline.cli import main

sys.exit(main())
