"""The rules of the hole and drill tables of GOST 19257-73."""

from collections.abc import Iterator
from itertools import combinations, pairwise

from tablegen.check.rule import Verdict, agree, between, equal, require, rule
from tablegen.load.layout import NUT_TOLERANCES, RISE, RISE_PITCHES, Kind
from tablegen.load.model import Row, Sources
from tablegen.lookup.formulas import m_minor_offset

_DEVIATIONS = {"upper_5": "TD1_5", "upper_6": "TD1_6", "upper_7": "TD1_7"}
_ORDINARY_DRILL_OFFSETS = {1250: 1200, 1750: 1800}


@rule("hole-offset", "d minus the hole depends on the pitch alone")
def hole_offset(sources: Sources) -> Iterator[Verdict]:
    yield from agree(((_group(row), row, "hole_H", row.size[0]) for row in sources.rows(Kind.HOLES)), also=("d", "P"))


@rule("hole-position", "The G hole minus the H hole depends on the pitch alone")
def hole_position(sources: Sources) -> Iterator[Verdict]:
    yield from agree((_group(row), row, "hole_G", row.um["hole_H"]) for row in sources.rows(Kind.HOLES))


@rule("hole-deviations", "The upper deviations of a hole depend on the pitch alone")
def hole_deviations(sources: Sources) -> Iterator[Verdict]:
    for column in _DEVIATIONS:
        yield from agree((_group(row), row, column, 0) for row in sources.rows(Kind.HOLES) if column in row.um)


@rule(
    "deviations-grow", "The upper deviations of a hole grow with the grade, and never shrink as the coarse pitch grows"
)
def deviations_grow(sources: Sources) -> Iterator[Verdict]:
    for row in sources.rows(Kind.HOLES):
        finer = 0
        for column in filter(row.um.__contains__, _DEVIATIONS):
            yield require(row, column, row.um[column] > finer, "that is no more than the grade before it")
            finer = row.um[column]
    for table in sources.of(Kind.HOLES):
        for above, row in pairwise(table.rows if table.layout.coarse else ()):
            for column in (name for name in _DEVIATIONS if name in row.um and name in above.um):
                yield require(row, column, row.um[column] >= above.um[column], f"M{above.key} has more")


@rule("hundredths", "Holes, their deviations and drills are given to 0.01 mm")
def hundredths(sources: Sources) -> Iterator[Verdict]:
    for row in sources.rows(Kind.HOLES, Kind.DRILLS):
        for column, value in row.um.items():
            yield require(row, column, value % 10 == 0, "the table prints two decimals")


@rule(
    "hole-minor-diameter",
    "No hole is under the smallest D1 of its class, and the largest ordinary hole is close to the largest D1",
    allowance="the largest hole is from 28 um under to 17 um over: the standard rounds and evens out deviations",
)
def hole_minor_diameter(sources: Sources) -> Iterator[Verdict]:
    for row, hole, least, tolerances in _minor_limits(sources, None):
        yield require(row, hole, row.um[hole] >= least, "that is under the smallest D1")
        if row.layout.material == "ordinary":
            yield from _largest_holes(row, hole, least, tolerances, (-28, 17), "the largest D1")


@rule(
    "ductile-formulas",
    "A ductile hole runs from D1 + EI + the largest A (formula 1) to D1 + EI + TD1 + the least A (formula 3)",
    allowance="-9 to +11 um on the smallest hole, -7 to +21 um on the largest: the tables round each term",
)
def ductile_formulas(sources: Sources) -> Iterator[Verdict]:
    rises = {pitch: [row.um[name] for row in sources[RISE].rows] for name, pitch in RISE_PITCHES.items()}
    for row, hole, least, tolerances in _minor_limits(sources, "ductile"):
        if rise := rises.get(row.size[1]):
            yield between(row, hole, least + max(rise) - 9, least + max(rise) + 11, "formula (1)")
            yield from _largest_holes(row, hole, least + min(rise), tolerances, (-7, 21), "formula (3)")


@rule("rise-product", "A = C P", allowance="0.5 um, for rounding: the standard rounds a half either way")
def rise_product(sources: Sources) -> Iterator[Verdict]:
    for row in sources[RISE].rows:
        for column, pitch in RISE_PITCHES.items():
            product = row.um["C"] * pitch
            yield between(row, column, -((500 - product) // 1000), (product + 500) // 1000, "C P", ("C",))


@rule("rise-factors", "Each material has a C of its own")
def rise_factors(sources: Sources) -> Iterator[Verdict]:
    for other, row in combinations(sources[RISE].rows, 2):
        yield require(row, "C", row.um["C"] != other.um["C"], f"that is the C of {other.key}")


@rule(
    "drill-offset",
    "An ordinary drill is d - P, but d - 1.2 for P = 1.25 and d - 1.8 for P = 1.75; "
    "d minus a ductile drill depends on the pitch alone",
)
def drill_offset(sources: Sources) -> Iterator[Verdict]:
    for row in sources.rows(Kind.DRILLS, material="ordinary"):
        d, pitch = row.size
        yield equal(row, "drill", d - _ORDINARY_DRILL_OFFSETS.get(pitch, pitch), "the drill for this pitch")
    yield from agree((row.size[1], row, "drill", row.size[0]) for row in sources.rows(Kind.DRILLS, material="ductile"))


@rule("drill-in-hole", "A drill lies within the hole of every class of its size")
def drill_in_hole(sources: Sources) -> Iterator[Verdict]:
    for table in sources.of(Kind.DRILLS):
        holes = sources.by_size(Kind.HOLES, table.layout.material)
        for row in table.rows:
            if hole := holes.get(row.size):
                least = hole.um["hole_H"]
                yield between(row, "drill", least, least + hole.um["upper_5"], "the 5H hole")
                fits = hole.um["hole_G"] <= row.um["drill"]
                yield require(hole, "hole_G", fits, f"the drill is only {row.show('drill')}")


def _group(row: Row) -> tuple[str, int]:
    return row.layout.material, row.size[1]


def _minor_limits(sources: Sources, material: str | None) -> Iterator[tuple[Row, str, int, dict[str, int]]]:
    """Each nominal hole, with the smallest D1 of its position and the TD1 for each of its deviations."""
    figures = {row.um["P"]: row.um for row in sources[NUT_TOLERANCES].rows}
    for row in sources.rows(Kind.HOLES, material=material):
        d, pitch = row.size
        if nut := figures.get(pitch):
            tolerances = {name: nut[td1] for name, td1 in _DEVIATIONS.items() if name in row.um and td1 in nut}
            yield row, "hole_H", d - m_minor_offset(pitch), tolerances
            tolerances = {name: td1 for name, td1 in tolerances.items() if name != "upper_5"}  # there is no 5G
            yield row, "hole_G", d - m_minor_offset(pitch) + nut["EI_G"], tolerances


def _largest_holes(
    row: Row, hole: str, least: int, tolerances: dict[str, int], allowance: tuple[int, int], basis: str
) -> Iterator[Verdict]:
    """The deviations answer for the H holes, and the G nominal for the G holes."""
    for deviation, tolerance in tolerances.items():
        column, other = (deviation, hole) if hole == "hole_H" else (hole, deviation)
        expected = least + tolerance - row.um[other]
        yield between(row, column, expected + allowance[0], expected + allowance[1], f"with {other}, {basis}")
