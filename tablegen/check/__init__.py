"""Stage 2: run every rule, and report every finding."""

from collections.abc import Set
from typing import NamedTuple

from attrs import frozen

from tablegen.check import errata
from tablegen.check.index import RULES
from tablegen.check.rule import Gap, Rule, Verdict, label
from tablegen.errors import Finding
from tablegen.load.model import Row, Sources


class RuleRun(NamedTuple):
    name: str
    statement: str
    allowance: str
    cells: int


@frozen
class Checked:
    sources: Sources
    findings: tuple[Finding, ...]
    runs: tuple[RuleRun, ...]
    single_witnesses: tuple[tuple[Row, str], ...]
    """The numbers that no rule fixes exactly: a small slip in one can pass."""


def check(sources: Sources) -> Checked:
    excuses = errata.excuses(sources)
    unused = set(excuses)
    findings: list[Finding] = []
    runs = []
    witnessed: set[tuple[Row, str]] = set()
    for rule in RULES:
        judged = list(rule.judge(sources))
        verdicts = [verdict for verdict in judged if isinstance(verdict, Verdict)]
        exact = _cells([verdict for verdict in verdicts if verdict.exact and not verdict.fault])
        examined = exact | _cells([verdict for verdict in verdicts if verdict.fault or not verdict.exact])
        witnessed |= exact
        for breach in (each for each in judged if each.fault):
            if isinstance(breach, Gap):
                findings.append(Finding(str(breach.table.path), breach.table.row_count_line, rule.name, breach.fault))
            elif excuse := _excuse(rule, breach, excuses):
                unused.discard(excuse)
            else:
                row, path = breach.row, sources[breach.row.layout].path
                findings.append(Finding(str(path), row.file_line, rule.name, f"{label(row)}: {breach.fault}"))
        runs.append(RuleRun(rule.name, rule.statement, rule.allowance, len(examined)))

    findings += errata.check_errata(sources, {rule.name: rule for rule in RULES}, unused)
    counts = {errata.MATCHES: sum(len(erratum.cells) for erratum in sources.errata), errata.NEEDED: len(excuses)}
    runs += [RuleRun(name, statement, "", counts[name]) for name, statement in errata.STATEMENTS.items()]
    rows = (row for table in sources.tables.values() for row in table.rows)
    return Checked(
        sources,
        tuple(sorted(dict.fromkeys(findings), key=lambda finding: (finding.file, finding.line or 0))),
        tuple(runs),
        tuple((row, column) for row in rows for column in row.um if (row, column) not in witnessed),
    )


def fires(rule: Rule, sources: Sources, excuses: Set[errata.Excuse]) -> bool:
    """Whether `check` would report this rule. It stops at the first finding."""
    return any(
        verdict.fault and (isinstance(verdict, Gap) or not _excuse(rule, verdict, excuses))
        for verdict in rule.judge(sources)
    )


def _cells(verdicts: list[Verdict]) -> set[tuple[Row, str]]:
    return {verdict[:2] for verdict in verdicts} | {(each.row, name) for each in verdicts for name in each.also}


def _excuse(rule: Rule, verdict: Verdict, excuses: Set[errata.Excuse]) -> errata.Excuse | None:
    row, column = verdict[:2]
    excuse = rule.name, (row.layout.id, row.key, column), row.value(column)
    return excuse if rule.excusable and excuse in excuses else None
