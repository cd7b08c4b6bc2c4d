"""The rules of tables 3 and 4 of GOST R 71451-2024: fits and lengths of engagement."""

from collections import Counter, defaultdict
from collections.abc import Iterator
from itertools import permutations

from tablegen.check.rule import Verdict, agree, between, equal, require, rule
from tablegen.load.layout import ENGAGEMENT, FITS, LIMITS, Kind
from tablegen.load.model import Row, Size, Sources
from tablegen.lookup.tolerance_classes import MR_CLASSES


def least_diameter(row: Row) -> int:
    """The least d in a row of table 4, inclusive: "over 5.6" is 5601."""
    return row.um["d_start"] + (row.words["start"] == "over")


def engagement_rows(sources: Sources) -> dict[Size, list[Row]]:
    """For each MR size, the rows of table 4 that cover it."""
    by_pitch = defaultdict(list)
    for row in sources[ENGAGEMENT].rows:
        by_pitch[row.um["P"]].append(row)
    return {
        (d, pitch): [row for row in by_pitch[pitch] if least_diameter(row) <= d <= row.um["d_upto"]]
        for d, pitch in {row.size for row in sources.rows(Kind.LIMITS)}
    }


@rule("engagement-covers", "Table 4 covers each size once, and each of its rows covers a size", excusable=False)
def engagement_covers(sources: Sources) -> Iterator[Verdict]:
    covering = engagement_rows(sources)
    for row in sources[LIMITS["6g"]].rows:
        count = len(covering[row.size])
        yield require(row, "d", count == 1, f"{count} rows of table 4 cover this size")
    used = {row for rows in covering.values() for row in rows}
    for row in sources[ENGAGEMENT].rows:
        yield require(row, "P", row in used, "no size of tables 5-12 is in this row", exact=True)


@rule("engagement-ranges", "The diameter ranges of table 4 adjoin, and only the first includes its start")
def engagement_ranges(sources: Sources) -> Iterator[Verdict]:
    rows = sources[ENGAGEMENT].rows
    starts, ends = (Counter(row.um[column] for row in rows) for column in ("d_start", "d_upto"))
    yield from agree((row.um["d_upto"], row, "d_start", 0) for row in rows)
    yield from agree((row.um["d_start"], row, "d_upto", 0) for row in rows)
    for row in rows:
        if row.um["d_start"] > min(starts):
            yield require(row, "d_start", row.um["d_start"] in ends, "no range ends there", exact=True)
            yield require(row, "start", row.words["start"] == "over", "only the first range includes its start")
        if row.um["d_upto"] < max(ends):
            yield require(row, "d_upto", row.um["d_upto"] in starts, "no range starts there", exact=True)


@rule(
    "engagement-groups",
    "N starts where S ends and L where N ends, and N ends at about 3 times its start",
    allowance="2.83 to 3.25 times: lengths are rounded to two digits",
)
def engagement_groups(sources: Sources) -> Iterator[Verdict]:
    for row in sources[ENGAGEMENT].rows:
        short = row.um["S_upto"]
        yield equal(row, "N_over", short, "S_upto", ("S_upto",))
        yield equal(row, "L_over", row.um["N_upto"], "N_upto", ("N_upto",))
        yield between(row, "N_upto", short * 283 // 100, short * 325 // 100, "3 times S_upto")


@rule("engagement-grows", "The lengths of table 4 grow with the pitch, and with the diameter")
def engagement_grows(sources: Sources) -> Iterator[Verdict]:
    for row, other in permutations(sources[ENGAGEMENT].rows, 2):
        (d, pitch), (other_d, other_pitch) = row.size, other.size
        if (d == other_d and pitch > other_pitch) or (pitch == other_pitch and d > other_d):
            for column in ("S_upto", "N_upto"):
                yield require(row, column, row.um[column] > other.um[column], f"{other.key} has as much or more")


@rule("fits", "Table 3 pairs known classes, and gives each size one row for each external class", excusable=False)
def fits(sources: Sources) -> Iterator[Verdict]:
    rows = sources[FITS].rows
    diameters = {row.size[0] for row in sources[LIMITS["6g"]].rows}
    for row in rows:
        for side in ("external", "internal"):
            known = [name for name in MR_CLASSES if name.islower() == (side == "external")]
            holds = bool(row.listed(side)) and set(row.listed(side)) <= set(known)
            yield require(row, side, holds, f"the {side} classes are {', '.join(known)}")
        alike = [other.um for other in rows if set(other.listed("external")) & set(row.listed("external"))]
        once = all(sum(um.get("d_min", d) <= d <= um.get("d_max", d) for um in alike) == 1 for d in diameters)
        yield require(row, "external", once, "its rows do not cover each diameter once")
    yield from agree(((row.words["internal"], column), row, column, 0) for row in rows for column in row.um)
