"""No size, class, material or row is missing, doubled or unknown."""

from collections import Counter
from collections.abc import Iterable, Iterator, Mapping
from itertools import pairwise

from tablegen.check.rule import Gap, Verdict, require, rule
from tablegen.load import layout
from tablegen.load.layout import DASH, Kind
from tablegen.load.model import Row, Size, Sources, Table
from tablegen.lookup.materials import DUCTILE_MATERIALS
from tablegen.lookup.units import millimetres

FINEST_PITCH_OF_6E_AND_7H = 500
LARGEST_DRILLED_D = 52_000
LARGEST_DUCTILE_D = 100_000
LARGEST_DUCTILE_PITCH = 2000


@rule("row-count", "A table has as many rows as its row_count says", excusable=False)
def row_count(sources: Sources) -> Iterator[Gap]:
    for table in sources.tables.values():
        if len(table.rows) != table.row_count or not table.rows:
            yield Gap(table, f"the table has {len(table.rows)} rows, but row_count is {table.row_count}")
    for material in DUCTILE_MATERIALS:
        if material not in sources[layout.RISE].by_key:
            yield Gap(sources[layout.RISE], f"{material} is missing")


@rule("row-order", "Each row stands once, in the standard's rising order", excusable=False)
def row_order(sources: Sources) -> Iterator[Verdict]:
    for table in sources.tables.values():
        column = table.layout.key[0]
        for row in table.rows:
            yield require(row, column, table.by_key[row.key] is row, "this row stands again further down")
        step = -1 if table.layout.kind is Kind.ENGAGEMENT else 1  # table 4 goes by pitch first
        for above, row in pairwise(table.rows):
            if above.size[::step] > row.size[::step]:
                yield require(row, column, False, f"the row follows {above.key}")


@rule("same-sizes", "Tables 5-12 list the same sizes with the same marks", excusable=False)
def same_sizes(sources: Sources) -> Iterator[Verdict | Gap]:
    tables = sources.of(Kind.LIMITS)
    listed = Counter(size for table in tables for size in table.by_size)
    sizes = {size for size, count in listed.items() if 2 * count > len(tables)}
    marks = Counter((row.size, row.words["mark"]) for row in sources.rows(Kind.LIMITS))
    for table in tables:
        yield from _lists_exactly(table, table.by_size, sizes, "most of tables 5-12")
        for row in table.rows:
            usual = 2 * marks[row.size, row.words["mark"]] > listed[row.size]
            yield require(row, "mark", usual, "most of tables 5-12 mark this size otherwise")


@rule(
    "size-lists",
    "Drills exist for the ordinary holes up to M52, ductile holes for those up to M100 with P <= 2, "
    "ductile drills only for ductile holes, and every MR size has an ordinary hole",
    excusable=False,
)
def size_lists(sources: Sources) -> Iterator[Verdict | Gap]:
    ordinary = sources.by_size(Kind.HOLES, "ordinary")
    ductile = sources.by_size(Kind.HOLES, "ductile")
    [drills] = sources.of(Kind.DRILLS, material="ordinary")
    drilled = {size for size in ordinary if size[0] <= LARGEST_DRILLED_D}
    yield from _lists_exactly(drills, drills.by_size, drilled, "tables 1 and 2")
    yield from _known((row for size, row in ordinary.items() if size in drilled), drills.by_size, "appendix 1")
    for table in sources.of(Kind.HOLES, material="ductile"):
        expected = {
            (d, pitch)
            for (d, pitch), row in ordinary.items()
            if d <= LARGEST_DUCTILE_D and pitch <= LARGEST_DUCTILE_PITCH and row.layout.coarse == table.layout.coarse
        }
        yield from _lists_exactly(table, table.by_size, expected, "tables 1 and 2")
    yield from _known(sources.rows(Kind.DRILLS, material="ductile"), ductile, "tables 2 and 3 of appendix 2")
    yield from _known(sources.rows(Kind.LIMITS), ordinary, "tables 1 and 2 of GOST 19257")


@rule(
    "coarse-pitch",
    "A diameter has at most one coarse pitch, its fine pitches are smaller, and both standards agree on it",
    excusable=False,
)
def coarse_pitch(sources: Sources) -> Iterator[Verdict]:
    holes = list(sources.rows(Kind.HOLES, material="ordinary"))
    coarse = dict(row.size for row in holes if row.layout.coarse)
    for row in holes:
        d, pitch = row.size
        if d in coarse:
            holds = pitch == coarse[d] if row.layout.coarse else pitch < coarse[d]
            yield require(row, "P", holds, f"table 1 has the coarse pitch {millimetres(coarse[d])}")
    for row in sources.rows(Kind.LIMITS):
        d, pitch = row.size
        holds = (layout.COARSE_MARK in row.words["mark"]) == (coarse.get(d) == pitch)
        yield require(row, "mark", holds, "* belongs to just the sizes in table 1 of GOST 19257")


@rule(
    "known-pitch",
    "GOST 16093 has figures for just the pitches in use, and ductile pitches have a rise",
    excusable=False,
)
def known_pitch(sources: Sources) -> Iterator[Verdict]:
    pitches = {row.um["P"] for row in sources[layout.NUT_TOLERANCES].rows}
    rising = pitches & set(layout.RISE_PITCHES.values())
    for row in sources.rows(Kind.HOLES, Kind.DRILLS, Kind.LIMITS, Kind.ENGAGEMENT):
        known = rising if row.layout.material == "ductile" else pitches
        yield require(row, "P", row.um["P"] in known, "the standards have no such pitch")
    used = {row.um["P"] for row in sources.rows(Kind.HOLES)}
    for row in sources[layout.NUT_TOLERANCES].rows:
        yield require(row, "P", row.um["P"] in used, "no hole has this pitch", exact=True)


@rule("dashes", "Classes 6e, 7H and 7G have a dash for P < 0.5, and a value for any other pitch", excusable=False)
def dashes(sources: Sources) -> Iterator[Verdict]:
    for table in sources.tables.values():
        for column in (column.name for column in table.layout.columns if column.absent == DASH):
            for row in table.rows:
                holds = (column in row.um) == (row.um["P"] >= FINEST_PITCH_OF_6E_AND_7H)
                yield require(row, column, holds, "the class exists from P = 0.5 on, and only from there")


@rule("classes", "Tables 1 and 2 name the grades and positions that tables 5-12 give", excusable=False)
def classes(sources: Sources) -> Iterator[Verdict | Gap]:
    diameters = {"d": "external", "d2": "external", "D1": "internal", "D2": "internal"}
    for table, column, part in ((sources[layout.GRADES], "grades", 0), (sources[layout.POSITIONS], "positions", 1)):
        yield from (Gap(table, f"{name} is missing") for name in diameters if name not in table.by_key)
        for row in table.rows:
            thread = diameters[row.key]
            given = sorted({name[part] for name in layout.LIMITS if name.islower() == (thread == "external")})
            yield require(row, "thread", row.words["thread"] == thread, f"{row.key} is {thread}")
            yield require(row, column, row.listed(column) == given, f"tables 5-12 give {', '.join(given)}")


def _lists_exactly(table: Table, rows: Mapping[Size, Row], sizes: set[Size], where: str) -> Iterator[Verdict | Gap]:
    yield from _known(rows.values(), dict.fromkeys(sizes), where)
    for d, pitch in sorted(sizes - rows.keys()):
        yield Gap(table, f"{millimetres(d)}x{millimetres(pitch)} is missing, but stands in {where}")


def _known(rows: Iterable[Row], sizes: Mapping[Size, object], where: str) -> Iterator[Verdict]:
    for row in rows:
        fault = None if row.size in sizes else f"this size does not follow from {where}"
        yield Verdict(row, "P", fault, True, row.layout.key[:1])
