"""A document as plain data, for `info --json` and `check --json`."""

from typing import Any

from kerfline.model.document import Document
from kerfline.model.finding import Finding


def describe(document: Document) -> dict[str, Any]:
    content = document.content
    nodes = [
        {
            "path": node.path,
            "parent": node.parent,
            "kind": node.kind,
            "label": node.label,
            "fields": node.fields,
            **content.node_facts(node.path),
        }
        for node in content.nodes.values()
    ]
    return {
        "format": content.format,
        "nodes": nodes,
        "sequence": [],
        **content.facts(),
        "options": document.options,
        "findings": [describe_finding(finding) for finding in document.findings],
    }


def describe_finding(finding: Finding) -> dict[str, Any]:
    return {
        "severity": finding.severity.value,
        "code": finding.code,
        "message": finding.message,
        "path": finding.path,
        "line": finding.line,
        "also": list(finding.also),
    }
