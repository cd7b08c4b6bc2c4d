"""The sources in memory. Every number is an integer: micrometres, or thousandths for a ratio."""

import datetime
from collections.abc import Iterator, Mapping
from functools import cached_property
from pathlib import Path

from attrs import field, frozen

from tablegen.load.layout import Kind, Layout, Value
from tablegen.lookup.units import millimetres

Size = tuple[int, int]
"""Nominal diameter and pitch."""
Address = tuple[str, str, str]
"""A cell: the table's id, the row's key and the column's name."""

ERRATUM_KINDS = ("correction", "reconstruction", "rejection", "anomaly")


@frozen(eq=False)
class Row:
    layout: Layout
    file_line: int
    text_line: int | None
    um: Mapping[str, int]
    """The numbers by column. A dash has no entry."""
    words: Mapping[str, str]
    key: str = field(init=False)
    """How errata and findings name the row, such as 10x1.5."""
    size: Size = field(init=False)
    """Zero for what the table's key does not hold."""

    def __attrs_post_init__(self) -> None:
        names, um = self.layout.key, self.um
        if names[0] in um:
            key = "x".join([millimetres(um[name]) for name in names])
        else:
            key = "/".join([self.words[name] for name in names])
        object.__setattr__(self, "key", key)
        object.__setattr__(self, "size", (um.get(names[0], 0) if len(names) > 1 else 0, um.get("P", 0)))

    def value(self, column: str) -> Value:
        return self.words[column] if column in self.words else self.um.get(column)

    def show(self, column: str) -> str:
        return self.layout.column[column].show(self.value(column))

    def listed(self, column: str) -> list[str]:
        """The items of a cell such as "5H6H, 6H"."""
        return self.words[column].replace(",", " ").split()


@frozen(eq=False)
class Table:
    layout: Layout
    path: Path
    title: str
    row_count: int
    """The number of rows that the file says the standard prints."""
    row_count_line: int | None
    heading_line: int | None
    """The line of the text whose numbers head the columns."""
    rows: tuple[Row, ...]

    @cached_property
    def by_key(self) -> Mapping[str, Row]:
        return {row.key: row for row in self.rows}

    @cached_property
    def by_size(self) -> Mapping[Size, Row]:
        return {row.size: row for row in self.rows}


@frozen
class ErratumCell:
    table: str
    row: str
    column: str
    text_line: int | None
    reads: str
    adopted: Value
    file_line: int

    @property
    def address(self) -> Address:
        return self.table, self.row, self.column


@frozen
class RejectedLine:
    table: str
    text_line: int
    reads: str


@frozen
class Erratum:
    id: str
    kind: str
    summary: str
    evidence: str
    rule: str | None
    """The rule that an anomaly excuses. An anomaly without one is a doubt."""
    cells: tuple[ErratumCell, ...]
    lines: tuple[RejectedLine, ...]
    standard: str
    path: Path
    file_line: int


@frozen
class Signoff:
    table: str
    name: str
    date: datetime.date
    edition: str
    digest: str


@frozen(eq=False)
class Sources:
    folder: Path
    version: str
    tables: Mapping[str, Table]
    errata: tuple[Erratum, ...]
    signoffs: tuple[Signoff, ...]

    def __getitem__(self, layout: Layout) -> Table:
        return self.tables[layout.id]

    def of(self, *kinds: Kind, material: str | None = None) -> list[Table]:
        return [
            table
            for table in self.tables.values()
            if table.layout.kind in kinds and material in (None, table.layout.material)
        ]

    def rows(self, *kinds: Kind, material: str | None = None) -> Iterator[Row]:
        for table in self.of(*kinds, material=material):
            yield from table.rows

    def by_size(self, kind: Kind, material: str) -> dict[Size, Row]:
        return {row.size: row for row in self.rows(kind, material=material)}
