"""The docs point at things that exist."""

import ast
import re
from collections import defaultdict
from functools import cache

import pytest

from tests.support import ROOT

PACKAGE = ROOT / "kerfline"
PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").rglob("*.md"))]
each_page = pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
_FOLDERS = (
    "kerfline|docs|scripts|tests|benchmarks|fuzz|requirements|cli|gui|render|io|model|runtime|resources"
)
_SOURCE_PATH = re.compile(rf"(?<![\w./-])(?:(?:{_FOLDERS})/[\w./*-]*|\w+\.py\b)")


def prose(page):
    return re.sub(r"^```.*?^```", "", page.read_text(encoding="utf-8"), flags=re.S | re.M)


def links(page):
    return [each for each in re.findall(r"\]\(([^)\s]+)\)", prose(page)) if "://" not in each]


def anchors(page):
    """As GitHub makes them from the headings."""
    headings = re.findall(r"^#+ (.+)", prose(page), re.M)
    return {re.sub(r"[^\w -]", "", each.lower()).replace(" ", "-") for each in headings}


def resolves(page, link):
    name, _, anchor = link.partition("#")
    target = page.parent / name if name else page
    return target.exists() and (not anchor or anchor in anchors(target))


@cache
def members_by_class():
    found = defaultdict(set)
    for file in PACKAGE.rglob("*.py"):
        for node in ast.walk(ast.parse(file.read_bytes())):
            if isinstance(node, ast.ClassDef):
                inner = list(ast.walk(node))
                found[node.name] |= {
                    getattr(each, key, None) for each in inner for key in ("name", "id", "attr")
                }
    return dict(found)


@each_page
def test_links_and_anchors_resolve(page):
    assert [link for link in links(page) if not resolves(page, link)] == []


@each_page
def test_source_paths_exist(page):
    code = re.findall(r"```.*?```|`[^`]+`", page.read_text(encoding="utf-8"), re.S)
    # The page on translating tells the reader to make this folder.
    paths = {each for each in _SOURCE_PATH.findall(" ".join(code)) if "resources/translations" not in each}
    assert [each for each in paths if not any((*ROOT.glob(each), *PACKAGE.glob(each)))] == []


@each_page
def test_class_members_exist(page):
    named = re.findall(r"`([A-Z][a-z]\w+)\.([a-z_]+)[`(]", prose(page))
    assert [each for each in named if each[1] not in members_by_class().get(each[0], ())] == []


def test_the_readme_links_to_every_page():
    linked = {ROOT / link.partition("#")[0] for link in links(PAGES[0])}
    assert set(PAGES[1:]) - linked == set()


def test_the_architecture_page_maps_every_folder():
    page = prose(ROOT / "docs/development/architecture.md")
    packages = (*PACKAGE.glob("*/__init__.py"), *PACKAGE.glob("*/*/__init__.py"))
    folders = (each.parent.relative_to(PACKAGE).as_posix() for each in packages)
    assert [each for each in folders if f"`{each}/`" not in page] == []


def test_the_source_names_only_pages_that_exist():
    files = (*PACKAGE.rglob("*.py"), *(each for each in (ROOT / "scripts").iterdir() if each.is_file()))
    named = {name for file in files for name in re.findall(r"docs/[\w/-]+\.md", file.read_text("utf-8"))}
    assert named and [name for name in named if not (ROOT / name).exists()] == []
