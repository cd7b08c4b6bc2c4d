"""Errata must describe the sources as they are now."""

from collections.abc import Iterator, Mapping, Set

from tablegen.check.rule import Rule
from tablegen.errors import Finding
from tablegen.load.layout import Value
from tablegen.load.model import Address, Erratum, ErratumCell, Sources
from tablegen.load.notation import values

MATCHES = "erratum-matches"
NEEDED = "erratum-needed"
STATEMENTS = {
    MATCHES: "An erratum names cells that hold the value it adopts, and a row without a line is reconstructed",
    NEEDED: "Each cell that an anomaly excuses still breaks the rule",
}

Excuse = tuple[str, Address, Value]


def excuses(sources: Sources) -> set[Excuse]:
    """The breaches that anomalies accept. An excuse holds for the one value that it names."""
    return {(each.rule, cell.address, cell.adopted) for each in sources.errata if each.rule for cell in each.cells}


def departures(sources: Sources) -> dict[Address, ErratumCell]:
    """The cells whose value is not what the text reads."""
    return {cell.address: cell for erratum in sources.errata if erratum.kind != "anomaly" for cell in erratum.cells}


def check_errata(sources: Sources, rules: Mapping[str, Rule], unused: Set[Excuse]) -> Iterator[Finding]:
    departed = departures(sources)
    ids: set[str] = set()
    for erratum in sources.errata:
        faults = [(erratum.file_line, MATCHES, fault) for fault in _erratum_faults(erratum, rules, ids)]
        ids.add(erratum.id)
        for cell in erratum.cells:
            name = f"{cell.column} of {cell.row} in {cell.table}"
            if fault := _cell_fault(sources, erratum, cell, departed):
                faults.append((cell.file_line, MATCHES, f"{name} {fault}"))
            elif erratum.rule in rules and (erratum.rule, cell.address, cell.adopted) in unused:
                faults.append((cell.file_line, NEEDED, f"{name} passes {erratum.rule}; remove it from the anomaly"))
        yield from (Finding(str(erratum.path), line, rule, f"{erratum.id}: {text}") for line, rule, text in faults)
    for table in sources.tables.values():
        layout = table.layout
        for row in () if layout.standard.second_hand else table.rows:
            if row.text_line is None and any((layout.id, row.key, name) not in departed for name in layout.column):
                message = f"{row.key} has no line of the text, so a reconstruction must list each of its cells"
                yield Finding(str(table.path), row.file_line, MATCHES, message)


def _erratum_faults(erratum: Erratum, rules: Mapping[str, Rule], ids: Set[str]) -> Iterator[str]:
    if erratum.id in ids:
        yield "another erratum has this id"
    if erratum.rule is not None and not (erratum.rule in rules and rules[erratum.rule].excusable):
        excusable = ", ".join(name for name, rule in rules.items() if rule.excusable)
        yield f"{erratum.rule!r} is no rule that an anomaly can excuse; write one of {excusable}"
    listed = [*(cell.address for cell in erratum.cells), *((line.table, line.text_line) for line in erratum.lines)]
    if len(set(listed)) < len(listed):
        yield "a cell or line is listed twice"


def _cell_fault(
    sources: Sources, erratum: Erratum, cell: ErratumCell, departed: Mapping[Address, ErratumCell]
) -> str | None:
    row = sources.tables[cell.table].by_key.get(cell.row)
    if row is None:
        return "does not exist"
    shown = row.show(cell.column)
    if row.value(cell.column) != cell.adopted:
        return f"is {shown}, but the erratum adopts {row.layout.column[cell.column].show(cell.adopted)}"
    if row.text_line != cell.text_line:
        return f"was read from line {row.text_line or '-'}, but the erratum says {cell.text_line or '-'}"
    if erratum.kind == "anomaly":
        reads = departed[cell.address].reads if cell.address in departed else shown
        return None if values(cell.reads) == values(reads) else f'reads "{reads}", not "{cell.reads}"'
    if departed[cell.address] is not cell:
        return "is corrected or reconstructed a second time further down"
    if erratum.kind == "reconstruction":
        return 'has a reading; make this a correction, or write "" for reads' if cell.reads else None
    if row.text_line is None or (not cell.reads and row.layout.column[cell.column].unit != "text"):
        return "has no reading; make this a reconstruction"
    return "reads as it was adopted; remove it from the erratum" if values(cell.reads) == values(shown) else None
