"""Lists the names that programs rely on, in the form of released.json.

That file was made from release 0.1.0. Add a later release's names to it, and never take one away.
If an example or a gallery file loses the last node of a kind, put a file that has one into files/.
"""

import ast
import contextlib
import io
import json
from collections import defaultdict
from pathlib import Path

import kerfline
from kerfline.cli import main
from kerfline.resources import examples
from tests.support import ROOT

HERE = Path(__file__).parent
EXAMPLES = examples()
TIMBER, BRACKET, HEADER = (EXAMPLES[name] for name in ("timber-frame", "milled-bracket", "tool-header"))
FILES = {
    "btlx": [TIMBER, HERE / "files/nesting.btlx"],
    "iso14649": [BRACKET],
    "ap238": [HERE / "files/two-holes.stpnc"],
    "iso13399-72": [HEADER],
    "step": [HERE / "files/two-blocks.step"],
    "x3d": [HERE / "files/box.x3d"],
}
PROGRAMMES = ("iso14649", "ap238")
_MORE_KINDS = {
    "iso14649": [EXAMPLES["mould-insert"], *(ROOT / "docs/gallery/iso14649").iterdir()],
    "x3d": [HERE / "files/every-kind.x3d"],
}
_TYPES = {bool: "boolean", int: "number", float: "number", str: "text", list: "list", dict: "object"}


def released():
    return json.loads((HERE / "released.json").read_text(encoding="utf-8"))


def run(*words):
    """A command's exit status and what it printed."""
    with contextlib.redirect_stdout(io.StringIO()) as output:
        status = main([str(word) for word in words])
    return status, output.getvalue()


def json_of(*words):
    status, output = run(*words, "--json")
    assert status in (0, 1)
    return json.loads(output)


def key_paths(value, path=""):
    """Such as `.nodes[].solid.volume=number`. Fields, options and findings have tests of their own."""
    yield path
    if value is not None:
        yield f"{path}={_TYPES[type(value)]}"
    if path.endswith((".fields", ".options", ".findings")):
        return
    if isinstance(value, dict):
        for key, item in value.items():
            yield from key_paths(item, f"{path}.{key}")
    elif isinstance(value, list):
        for item in value:
            yield from key_paths(item, f"{path}[]")


def info_keys(format):
    return {key for file in FILES[format] for key in key_paths(json_of("info", file)) if key}


def simulate_keys(format):
    return set(key_paths(json_of("simulate", FILES[format][0], "--resolution", 1))) - {""}


def options(format):
    """Each option's name, and `name=choice` for each of its choices."""
    fields = kerfline.open_document(FILES[format][0]).content.option_fields
    return {each.name for each in fields} | {
        f"{each.name}={word}" for each in fields for word in each.choices
    }


def node_paths(format):
    """`path=kind` for the files that never change."""
    frozen = (file for file in FILES[format] if HERE in file.parents)
    return {f"{n.path}={n.kind}" for file in frozen for n in kerfline.open_document(file).nodes.values()}


def fields_by_kind(format):
    found = defaultdict(set)
    for file in (*FILES[format], *_MORE_KINDS.get(format, ())):
        for node in kerfline.open_document(file).nodes.values():
            found[node.kind] |= set(node.declared)
    if format == "btlx":
        _add_declared_btlx(found)
    return found


def _add_declared_btlx(found):
    """Those of every version and variant, which no set of files shows."""
    import kerfline.model.btlx.processings
    from kerfline.model.btlx.schema.project_elements import COMPONENTS, PROJECT

    waiting, seen = [(each.kind, each) for each in (PROJECT, *COMPONENTS.values())], set()
    while waiting:
        kind, item = waiting.pop()
        if isinstance(item, kerfline.Field):
            found[kind].add(item.name)
        elif (kind, id(item)) not in seen:
            seen.add((kind, id(item)))
            waiting += [(kind, each) for each in getattr(item, "entries", ())]
            waiting += getattr(item, "kinds", {}).items()


def iso14649_attributes(entity):
    from kerfline.model.stepnc import schema

    return {each.name for each in schema.own_attributes(entity)} if schema.is_known(entity) else None


def strings_in_source():
    trees = (ast.parse(file.read_bytes()) for file in Path(kerfline.__file__).parent.rglob("*.py"))
    return {node.value for tree in trees for node in ast.walk(tree) if isinstance(node, ast.Constant)}
