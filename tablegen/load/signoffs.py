"""Reads sign-offs, and tells whether each still covers its table."""

import datetime
import hashlib
import json
import re
from pathlib import Path

from tablegen.load.document import read_document, written
from tablegen.load.layout import LAYOUTS
from tablegen.load.model import Signoff, Sources, Table

SIGNOFFS_FILE = "signoffs.toml"


def read_signoffs(path: Path) -> list[Signoff]:
    signoffs = []
    tables = [layout.id for layout in LAYOUTS]
    for section in read_document(path, ["signoff"]).sections("signoff"):
        section.allow(["table", "name", "date", "edition", "digest"])
        table, digest = section.get("table", str), section.get("digest", str)
        if table not in tables:
            raise section.error(f"there is no table {written(table)}; write one of {', '.join(tables)}", "table")
        if not re.fullmatch("[0-9a-f]{64}", digest):
            raise section.error("digest is not a SHA-256; sign with `tablegen signoff TABLE`", "digest")
        date = section.get("date", datetime.date)
        signoffs.append(Signoff(table, section.prose("name"), date, section.prose("edition"), digest))
    return signoffs


def table_digest(sources: Sources, table: Table) -> str:
    """What a sign-off is bound to: the table's values and errata, apart from how their files are written.

    Stored sign-offs depend on every detail of this recipe, so it is fixed for source format 1.
    """
    name = table.layout.id
    errata = []
    for erratum in sorted(sources.errata, key=lambda erratum: erratum.id):
        cells = [[c.row, c.column, c.text_line, c.reads, c.adopted] for c in erratum.cells if c.table == name]
        lines = [[line.text_line, line.reads] for line in erratum.lines if line.table == name]
        if cells or lines:
            errata.append([erratum.id, erratum.kind, erratum.rule, erratum.summary, erratum.evidence, cells, lines])
    rows = [{**row.um, **row.words} for row in table.rows]
    return hashlib.sha256(json.dumps([name, rows, errata], sort_keys=True).encode()).hexdigest()


def signoff_state(sources: Sources, table: str, digest: str) -> tuple[str, Signoff | None]:
    """`signed`, `stale` or `unsigned`, with the latest record that says so."""
    records = [signoff for signoff in sources.signoffs if signoff.table == table]
    if current := [signoff for signoff in records if signoff.digest == digest]:
        return "signed", current[-1]
    return ("stale", records[-1]) if records else ("unsigned", None)
