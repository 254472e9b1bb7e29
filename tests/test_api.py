import re

import kerfline
from tests.support import ROOT


def test_every_stable_name_loads_and_is_documented():
    page = (ROOT / "docs/reference/python-api.md").read_text(encoding="utf-8")
    for name in kerfline.__all__:
        assert getattr(kerfline, name).__name__ == name
        assert re.search(rf"`{name}\b", page)
    assert not hasattr(kerfline, "load_document")
