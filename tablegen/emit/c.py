"""The C headers."""

from collections.abc import Iterator
from typing import NamedTuple

from tablegen.dataset.model import Dataset
from tablegen.emit.templating import render
from tablegen.pack import pack
from tablegen.pack.codes import NAMED_CODES
from tablegen.pack.layout import Packed, PackedTable


class Member(NamedTuple):
    declaration: str
    name: str
    meaning: str


def emit(dataset: Dataset) -> dict[str, bytes]:
    packed = pack(dataset)
    members = {table.kind: _members(packed, table) for table in packed.values()}
    tables = [(table, list(_initialisers(table, members[table.kind]))) for table in packed.values()]
    return {
        "c/gost_threads.h": render("c/gost_threads.h.j2", meta=dataset.meta, codes=NAMED_CODES),
        "c/gost_threads_tables.h": render("c/gost_threads_tables.h.j2", members=members, tables=tables),
        "c/gost_threads_lookup.h": render("c/gost_threads_lookup.h"),
    }


def _members(packed: Packed, table: PackedTable) -> list[Member]:
    """Each private column gets the narrowest type that holds it, the wide ones first to avoid padding."""
    members = []
    for name, meaning in table.shape.columns.items():
        wide = any(max(other.column(name)) > 0xFF for other in packed.values() if other.kind == table.kind)
        length = f"[{table.widths[name]}]" if table.widths[name] > 1 else ""
        members.append(Member(f"uint{16 if wide else 8}_t {name}{length};", name, meaning))
    return sorted(members, key=lambda member: member.declaration.startswith("uint8"))


def _initialisers(table: PackedTable, members: list[Member]) -> Iterator[str]:
    for row in table.rows:
        cells = ([f"{value}U" for value in row[member.name]] for member in members)
        yield "{" + ", ".join(cell[0] if len(cell) == 1 else "{" + ", ".join(cell) + "}" for cell in cells) + "},"
