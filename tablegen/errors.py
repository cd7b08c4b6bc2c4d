"""What the compiler reports to its user."""

from collections.abc import Iterable
from typing import NamedTuple


class TablegenError(Exception):
    """Bad input or a failed write. The message names the cause, and is shown without a traceback."""


class Finding(NamedTuple):
    file: str
    line: int | None
    rule: str
    message: str

    def __str__(self) -> str:
        place = self.file if self.line is None else f"{self.file}:{self.line}"
        return f"{place}: {self.rule}: {self.message}"


class FindingsError(TablegenError):
    """Input that cannot be used, with everything that is wrong with it."""

    def __init__(self, findings: Iterable[Finding]) -> None:
        self.findings = tuple(findings)
        super().__init__(self.findings)

    def __str__(self) -> str:
        return "\n".join(map(str, self.findings))


def refusal(file: object, line: int | None, rule: str, message: str) -> FindingsError:
    return FindingsError([Finding(str(file), line, rule, message)])
