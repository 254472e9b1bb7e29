"""Reads the entities of an EXPRESS file, for holding our table against."""

import re


def entities_in(path):
    """{entity: (supertypes, [(attribute, declaration)])}, explicit attributes only."""
    text = re.sub(r"\(\*.*?\*\)|--[^\n]*", "", path.read_text("latin-1"), flags=re.S).lower()
    found = {}
    for name, head, body in re.findall(r"\bentity\s+(\w+)([^;]*);(.*?)end_entity", text, re.S):
        parents = re.search(r"subtype\s+of\s*\(([^)]*)\)", head)
        explicit = re.split(r"\b(?:where|derive|inverse|unique)\b", re.sub(r"of\s+unique", "of", body))[0]
        entries = [entry.split(":", 1) for entry in explicit.split(";") if ":" in entry]
        attributes = [
            (attribute.strip(), " ".join(declared.split()))
            for names, declared in entries
            for attribute in names.split(",")
            if "\\" not in attribute
        ]
        found[name] = (re.findall(r"\w+", parents[1]) if parents else [], attributes)
    return found
