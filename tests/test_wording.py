"""Findings and comparisons speak the shop's words, and name things as the tree and the form do."""

import re

import pytest

from kerfline.io.files import open_document
from kerfline.model.compare.comparison import compare
from kerfline.model.finding import Severity, condensed, warning
from kerfline.model.naming import caption, quoted
from tests.support import ROOT, each_sample, load

EXAMPLES = ROOT / "kerfline/resources/examples"
OWN = sorted(
    path
    for pattern in ("docs/gallery/*/*", "tests/cases/*/*", "kerfline/resources/examples/*")
    for path in ROOT.glob(pattern)
    if path.suffix in (".btlx", ".stp", ".stpnc", ".xml")
)
FILE_WORDS = re.compile(r"#\d|\w\[\d+\]|[a-z\d]_[a-z]|[a-z]{2}[A-Z]|[Ss]ecplane|[Cc]utspeed|\bID\d{5}")
# The fault is in the file's text, so the message must spell what stands there.
IN_THE_TEXT = {"syntax", "dangling", "duplicate", "off-schema", "unknown-element", "unknown-entity"}


def file_words(document):
    labels = sorted({quoted(node.label) for node in document.nodes.values()}, key=len, reverse=True)
    for finding in document.findings:
        message = finding.message
        for label in labels if '"' in message else ():
            message = message.replace(label, "")
        # A name that the file's author gave may be spelt in any way.
        message = re.sub(
            r'"[^"]*"', lambda name: name[0] * (name[0][1:-1] not in document.reading.text), message
        )
        if finding.code not in IN_THE_TEXT and FILE_WORDS.search(message):
            yield finding.message


@pytest.mark.parametrize("path", OWN, ids=lambda path: path.name)
def test_no_finding_of_the_gallery_or_the_cases_has_the_files_words(path):
    assert not list(file_words(open_document(path)))


@each_sample("btlx/*.btlx")
def test_no_finding_of_a_timber_sample_has_the_files_words(sample):
    assert not list(file_words(open_document(sample)))


@each_sample("*/*.stp*")
def test_no_finding_of_a_milling_sample_has_the_files_words(sample):
    assert not list(file_words(open_document(sample)))


def frame_with(attribute):
    return load((EXAMPLES / "timber-frame.btlx").read_text().replace("<Part ", f"<Part {attribute} ", 1))


def test_a_value_that_cannot_change_the_cut_is_a_note_and_one_that_can_is_not():
    (found,) = (each for each in frame_with('OrderNumber="-1"').findings if each.code == "out-of-range")
    assert found.severity is Severity.NOTE and "does not change the cut" in found.message
    (found,) = (each for each in frame_with('StartOffset="x"').findings if each.code == "bad-value")
    assert found.severity is Severity.WARNING and "StartOffset" not in found.message


def test_findings_that_differ_only_in_their_labels_are_told_once():
    names = [f'Stud 2x4" {letter}' for letter in "ABCDEFGHIJ"]
    (found,) = condensed(warning("overlap", f"{quoted(name)} overlaps.", name) for name in names)
    assert [found.path, *found.also] == names


def test_a_comparison_names_a_reference_by_what_it_points_at():
    old, new = (open_document(EXAMPLES / "milled-bracket.stp") for _ in range(2))
    operation = next(node for node in old.nodes.values() if node.stated.get("its_tool"))
    field = operation.declared["its_tool"]
    other = next(each for each in field.choices if each != operation["its_tool"])
    new.set(operation.path, {"its_tool": other})
    differences = compare(old.reading, new.reading).differences
    (pair,) = (value for each in differences for value in each.values if value.name == "its_tool")
    assert (pair.old, pair.new) == (operation["its_tool"], other)
    assert pair.caption == caption(field) != field.name
    assert pair.texts() == (old.nodes[pair.old].label, new.nodes[other].label)
