"""What building a shape had to guess or leave out."""

from dataclasses import dataclass, field

from kerfline.model.finding import Finding, warning
from kerfline.model.internal_errors import not_drawn


@dataclass
class Remarks:
    """Collects findings about one node."""

    path: str
    findings: list[Finding] = field(default_factory=list)

    def guessed(self, message: str) -> None:
        self.warn("guessed", message)

    def not_drawn(self, what: str, cause: object = "") -> None:
        self.findings.append(not_drawn(what, cause, self.path))

    def warn(self, code: str, message: str) -> None:
        self.findings.append(warning(code, message, self.path))
