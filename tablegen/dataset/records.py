"""The tables that describe the sources themselves: errata, sign-offs and the audit record."""

from collections.abc import Iterator, Sequence
from typing import Any

from tablegen.check import Checked
from tablegen.dataset import rows
from tablegen.load.layout import STANDARDS
from tablegen.load.model import Sources
from tablegen.load.signoffs import signoff_state, table_digest


def records(checked: Checked) -> dict[str, Sequence[Any]]:
    sources = checked.sources
    tables = tuple(_source_tables(sources))
    return {
        "standards": [rows.StandardRow(each.name, each.title, each.second_hand) for each in STANDARDS],
        "source_tables": tables,
        "signoffs": [_signoff(sources, table) for table in tables],
        "errata": [rows.ErratumRow(e.id, e.standard, e.kind, e.rule, e.summary, e.evidence) for e in sources.errata],
        "erratum_cells": list(_erratum_cells(sources)),
        "rejected_lines": [
            rows.RejectedLineRow(erratum.id, line.table, line.text_line, line.reads)
            for erratum in sources.errata
            for line in erratum.lines
        ],
        "rules": [rows.RuleRow(run.name, run.statement, run.allowance or None, run.cells) for run in checked.runs],
        "single_witnesses": [
            rows.SingleWitnessRow(row.layout.id, row.key, column) for row, column in checked.single_witnesses
        ],
        "source_rows": [
            rows.SourceRow(name, row.key, row.text_line, tuple(map(row.show, table.layout.column)))
            for name, table in sources.tables.items()
            for row in table.rows
        ],
    }


def _source_tables(sources: Sources) -> Iterator[rows.SourceTableRow]:
    for name, table in sources.tables.items():
        layout, digest = table.layout, table_digest(sources, table)
        yield rows.SourceTableRow(name, layout.standard.name, layout.name, table.title, len(table.rows), digest)


def _signoff(sources: Sources, table: rows.SourceTableRow) -> rows.SignoffRow:
    state, record = signoff_state(sources, table.id, table.digest)
    if record is None:
        return rows.SignoffRow(table.id, state, None, None, None)
    return rows.SignoffRow(table.id, state, record.name, record.date.isoformat(), record.edition)


def _erratum_cells(sources: Sources) -> Iterator[rows.ErratumCellRow]:
    for erratum in sources.errata:
        for cell in erratum.cells:
            adopted = sources.tables[cell.table].layout.column[cell.column].show(cell.adopted)
            yield rows.ErratumCellRow(erratum.id, *cell.address, cell.text_line, cell.reads or None, adopted or None)
