"""The source tables for the report, with the headings and merged cells that the standards print."""

from collections import defaultdict
from collections.abc import Iterator
from itertools import groupby
from typing import NamedTuple

from tablegen.dataset.model import Dataset
from tablegen.dataset.rows import SourceRow, SourceTableRow
from tablegen.load.layout import HOLE_COLUMNS, LAYOUTS, RISE_PITCHES, Column, Kind, Layout

_MARKS = {"correction": "corrected", "reconstruction": "reconstructed", "anomaly": "anomaly"}
_HEADINGS = {
    "start": ("Nominal diameter, mm", ""),
    "d_start": ("Nominal diameter, mm", "start"),
    "d_upto": ("Nominal diameter, mm", "up to"),
    "S_upto": ("S, mm", "up to"),
    "N_over": ("N, mm", "over"),
    "N_upto": ("N, mm", "up to"),
    "L_over": ("L, mm", "over"),
    "d_min": ("D, mm", "from"),
    "d_max": ("D, mm", "up to"),
    "Td1_Td3": ("d3, µm", "Td1, Td3"),
}


Cell = tuple[str, str, tuple[str, ...]]
"""Its text, its mark (corrected, reconstructed, anomaly, or merged if it repeats the cell above) and its errata."""


class PrintedRow(NamedTuple):
    key: str
    text_line: int | None
    cells: list[Cell]


class PrintedTable(NamedTuple):
    about: SourceTableRow
    profile: str
    """Whose sizes its rows are, if they are sizes."""
    tolerance_class: str
    groups: list[tuple[str, int]]
    headings: list[str]
    rows: list[PrintedRow]


def printed_tables(dataset: Dataset) -> Iterator[PrintedTable]:
    kinds = {erratum.id: erratum.kind for erratum in dataset.errata}
    errata: defaultdict[tuple[str, str], dict[str, list[str]]] = defaultdict(dict)
    for cell in sorted(dataset.erratum_cells, key=lambda cell: kinds[cell.erratum] == "anomaly"):
        errata[cell.source_table, cell.row_key].setdefault(cell.column_name, []).append(cell.erratum)
    about = {table.id: table for table in dataset.source_tables}
    for layout in LAYOUTS:
        source = [row for row in dataset.source_rows if row.source_table == layout.id]
        rows = [
            PrintedRow(row.row_key, row.text_line, _cells(layout, row, above, errata[layout.id, row.row_key], kinds))
            for above, row in zip([None, *source], source, strict=False)
        ]
        headings = [_heading(layout, column) for column in layout.columns if column.name != "mark"]
        groups = [(group, len(list(run))) for group, run in groupby(group for group, _ in headings)]
        profile = "MR" if layout.kind is Kind.LIMITS else "M" if layout.material else ""
        yield PrintedTable(about[layout.id], profile, layout.tolerance_class, groups, [h for _, h in headings], rows)


def _cells(
    layout: Layout, row: SourceRow, above: SourceRow | None, errata: dict[str, list[str]], kinds: dict[str, str]
) -> list[Cell]:
    cells: list[Cell] = []
    for place, (column, text) in enumerate(zip(layout.columns, row.cells, strict=True)):
        ids = tuple(errata[column.name]) if column.name in errata else ()
        if column.name == "mark":  # it is printed on the pitch: (1.75)*
            pitch, _, pitch_errata = cells.pop()
            text = text.replace("()", f"({pitch})") if "()" in text else pitch + text
            ids = pitch_errata + ids
        if ids:
            cells.append((text, _MARKS[kinds[ids[0]]], ids))
        else:
            cells.append((text, "merged" if column.merged and above and above.cells[place] == text else "", ()))
    return cells


def _heading(layout: Layout, column: Column) -> tuple[str, str]:
    """The heading over a group of columns, and the column's own."""
    name = column.name
    if name in _HEADINGS:
        return _HEADINGS[name]
    if name in RISE_PITCHES:
        return "Rise A, mm, for the pitch P, mm", name.removeprefix("P=")
    if classes := ", ".join(each for each, used in HOLE_COLUMNS.items() if name in used):
        return "Upper deviation, mm" if column.signed else "Nominal hole, mm", classes
    for zone in layout.zones.values():
        if name == zone.nominal:
            return "Diameter, mm", name
        if name in (zone.upper, zone.lower, zone.width):
            return f"{zone.nominal}, µm", name.rpartition("_")[2]
    return {"mm": "mm", "um": "µm"}.get(column.unit, ""), name.replace("_", " ")
