"""The packed tables that every controller target lays out, and what each column means."""

from collections.abc import Mapping, Sequence
from typing import NamedTuple

from attrs import field, frozen

from tablegen.errors import TablegenError

LARGEST_VALUE = 0xFFFF
KEY_UNIT_UM = 4
"""d is stored in units of 4 um, which fits 16 bits and needs no division."""
HOLE_UNIT_UM = 10
POSITIONS = "hgeHG"
# The slots of a row of marks, each of two bits.
MR_ENGAGEMENT_SLOT = 13
M_DRILL_SLOT = 7
M_SLOTS_PER_GROUP = 8

Values = tuple[int, ...]
Record = Mapping[str, Values]
"""A row: each column has one value, or one for each grade or the like."""


class Shape(NamedTuple):
    meaning: str
    columns: Mapping[str, str]


SHAPES = {
    "classes": Shape(
        "The parts of each class, by its code less 1 (GOST R 71451, 4.7)",
        {
            "position": "0 to 4 for h, g, e, H, G",
            "grade": "grade of the pitch diameter, less 4",
            "crest": "grade of d for a bolt or of D1 for a nut, less 4",
        },
    ),
    "pitches": Shape(
        "The pitches, and how far the crest rises (GOST 19257, appendix 2, table 1)",
        {"pitch": "P, um", "rise": "A of the six materials in whole um: as printed, or else C P"},
    ),
    "diameters": Shape(
        "The nominal diameters, in rising order",
        {"quarter": "d in units of 4 um", "first": "where its sizes start in the list", "total": "how many it has"},
    ),
    "list": Shape("The sizes of each diameter, by rising pitch; alike diameters share theirs", {"variant": "its row"}),
    "variants": Shape(
        "The distinct kinds of size. A size that breaks the pattern has a row of its own",
        {"pitch": "row of the pitches", "figures": "row of the ranges (MR) or holes (M)", "marks": "row of the marks"},
    ),
    "marks": Shape(
        "What the standard gives for a size, and with which status",
        {
            "coarse": "1 for the coarse pitch",
            "slots": "2 bits a slot, 0 for none or else the status. MR: the classes, then the engagement. "
            "M: the classes and 1 for a drill, first for ordinary and then for ductile materials",
        },
    ),
    "ranges": Shape(
        "What depends on the pitch and the diameter range (GOST R 71451, tables 4-12), um",
        {
            "profile": "row of the profiles",
            "bolt": "Td2 of grades 4 and 6",
            "root": "Td1 = Td3 less Td2, of grades 4 and 6",
            "nut": "TD2 of grades 4, 5 and 6",
            "engagement": "the longest S and N",
        },
    ),
    "profiles": Shape(
        "What depends on the pitch alone (GOST R 71451, tables 5-12), um",
        {
            "under": "d less d2, d1 and d3",
            "deviation": "-es of h, g and e",
            "bolt": "Td of grades 4 and 6",
            "nut": "TD1 of grades 4, 5 and 6",
        },
    ),
    "holes": Shape(
        "Holes by pitch (GOST 19257, tables 1, 2 and appendices), each first for ordinary and then for ductile",
        {
            "under": "d less the H hole, in 10 um",
            "shift": "the G hole less the H hole, in 10 um",
            "upper": "the upper deviation for grades 5, 6 and 7, in 10 um",
            "drill": "d less the drill, in 10 um",
            "minor": "d less D1, um (GOST 24705)",
            "deviation": "EI of G, um (GOST 16093)",
            "nut": "TD1 of grades 5, 6 and 7, or 0 for none, um (GOST 16093)",
        },
    ),
}


@frozen
class PackedTable:
    name: str
    """Its shape, after mr_ or m_ if it serves one profile."""
    rows: list[Record] = field(factory=list)

    @property
    def kind(self) -> str:
        return self.name.rpartition("_")[2]

    @property
    def profile(self) -> str:
        return self.name.rpartition("_")[0]

    @property
    def shape(self) -> Shape:
        return SHAPES[self.kind]

    @property
    def widths(self) -> dict[str, int]:
        return {name: len(self.rows[0][name]) for name in self.shape.columns}

    def column(self, name: str) -> list[int]:
        return [value for row in self.rows for value in row[name]]

    def index(self, subject: str, **columns: int | Sequence[int]) -> int:
        """The number of the row with these values, which is added if there is none."""
        row = {name: (value,) if isinstance(value, int) else tuple(value) for name, value in columns.items()}
        if row not in self.rows:
            for name, values in row.items():
                if not all(0 <= value <= LARGEST_VALUE for value in values):
                    raise cannot_pack(f"{subject} needs {self.name}.{name} = {values}, outside 0 to {LARGEST_VALUE}")
            self.rows.append(row)
        return self.rows.index(row)


Packed = Mapping[str, PackedTable]


def cannot_pack(reason: str) -> TablegenError:
    return TablegenError(f"the data no longer fits the packed tables for controllers (tablegen/pack): {reason}")
