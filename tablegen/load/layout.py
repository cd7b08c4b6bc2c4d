"""The tables of the standards: their files, columns and units. This is source format 1."""

from collections.abc import Mapping
from enum import Enum, auto
from typing import Literal

from attrs import field, frozen

from tablegen.lookup.materials import DUCTILE_MATERIALS
from tablegen.lookup.units import millimetres

SOURCE_FORMAT = 1
DASH = "-"

Value = int | str | None
Unit = Literal["mm", "um", "ratio", "text"]


@frozen
class Standard:
    folder: str
    name: str
    title: str
    second_hand: bool = False


MR_THREADS = Standard(
    "gost-r-71451",
    "GOST R 71451-2024",
    "Aviation metric threads with an enlarged rounded root, 1 to 200 mm: basic dimensions and tolerances",
)
TAP_HOLES = Standard("gost-19257", "GOST 19257-73", "Holes before tapping metric threads: diameters")
TOLERANCES = Standard("gost-16093", "GOST 16093", "Metric threads: tolerances, clearance fits", second_hand=True)
STANDARDS = (MR_THREADS, TAP_HOLES, TOLERANCES)


@frozen
class Column:
    name: str
    unit: Unit = "mm"
    places: int = 0
    """Decimal places that the standard prints, at least."""
    signed: bool = False
    """A positive value is printed with its plus sign."""
    merged: bool = False
    """The printed cell may span several rows."""
    absent: str | None = None
    """What stands where there is no number: a dash, or nothing. None if there must be a number."""
    choices: tuple[str, ...] = ()
    translated: bool = False
    """Our English name for words of the text, so not comparable with it."""

    def show(self, value: Value) -> str:
        """The value as the standard prints it, with a decimal point."""
        if not isinstance(value, int):
            return (self.absent or "") if value is None else value
        digits = str(value) if self.unit == "um" else millimetres(value, self.places)
        return f"+{digits}" if self.signed and value > 0 else digits


@frozen
class Zone:
    """The columns that give the tolerance zone of one diameter."""

    nominal: str
    upper: str | None
    lower: str
    width: str | None


class Kind(Enum):
    GRADES = auto()
    POSITIONS = auto()
    FITS = auto()
    ENGAGEMENT = auto()
    LIMITS = auto()
    HOLES = auto()
    DRILLS = auto()
    RISE = auto()
    NUT_TOLERANCES = auto()


@frozen(eq=False)
class Layout:
    standard: Standard
    stem: str
    name: str
    kind: Kind
    columns: tuple[Column, ...]
    key: tuple[str, ...]
    tolerance_class: str = ""
    zones: Mapping[str, Zone] = field(factory=dict)
    material: str = ""
    coarse: bool = False
    id: str = field(init=False)
    column: Mapping[str, Column] = field(init=False)

    def __attrs_post_init__(self) -> None:
        object.__setattr__(self, "id", f"{self.standard.folder}/{self.stem}")
        object.__setattr__(self, "column", {column.name: column for column in self.columns})

    @property
    def external(self) -> bool:
        return self.tolerance_class.islower()


RISE_PITCHES = {
    f"P={millimetres(pitch)}": pitch
    for pitch in (
        *(200, 250, 300, 350, 400, 450, 500, 600, 700, 750, 800),
        *(1000, 1250, 1500, 1750, 2000, 2500, 3000, 3500, 4000, 4500, 5000),
    )
}
# The columns of a hole table that serve each class: its nominal, and its upper deviation.
HOLE_COLUMNS = {
    "4H5H": ("hole_H", "upper_5"),
    "5H": ("hole_H", "upper_5"),
    "5H6H": ("hole_H", "upper_6"),
    "6H": ("hole_H", "upper_6"),
    "6G": ("hole_G", "upper_6"),
    "7H": ("hole_H", "upper_7"),
    "7G": ("hole_G", "upper_7"),
}
COARSE_MARK = "*"
NOT_FOR_NEW_DESIGNS_MARK = "()"

_MARK = Column("mark", "text", choices=("", "*", "()", "()*"))
_THREAD = Column("thread", "text", choices=("external", "internal"), translated=True)
_DIAMETER = Column("diameter", "text", choices=("d", "d2", "D1", "D2"))


def _limits(number: int, tolerance_class: str) -> Layout:
    if tolerance_class.islower():
        zones = {
            "major": Zone("d", "d_es", "d_ei", "Td"),
            "pitch_diameter": Zone("d2", "d2_es", "d2_ei", "Td2"),
            "minor": Zone("d1", "d1_es", "d1_ei", "Td1_Td3"),
            "root": Zone("d3", "d3_es", "d3_ei", "Td1_Td3"),
        }
        deviations = ["d_es", "d_ei", "Td", "d2_es", "d2_ei", "Td2", "d1_es", "d1_ei", "d3_es", "d3_ei", "Td1_Td3"]
    else:
        zones = {
            "major": Zone("D", None, "D_EI", None),
            "pitch_diameter": Zone("D2", "D2_ES", "D2_EI", "TD2"),
            "minor": Zone("D1", "D1_ES", "D1_EI", "TD1"),
        }
        deviations = ["D_EI", "D2_EI", "D2_ES", "TD2", "D1_EI", "D1_ES", "TD1"]
    d, *others = (zone.nominal for zone in zones.values())
    if tolerance_class == "4g":  # table 5 prints no limits for d
        del zones["major"], deviations[:3]
    zeros = {"h": "_es", "H": "_EI"}.get(tolerance_class[1])
    columns = (
        Column(d, places=1),
        *(Column(name, places=3) for name in others),
        Column("P", places=2),
        _MARK,
        *(
            Column(
                name,
                "um",
                signed=name.endswith("_ES"),
                merged=zeros is not None and name.endswith(zeros),
                absent=DASH if tolerance_class == "6e" else None,
            )
            for name in deviations
        ),
    )
    stem, name = f"table-{number:02}", f"table {number}"
    return Layout(MR_THREADS, stem, name, Kind.LIMITS, columns, (d, "P"), tolerance_class, zones)


def _holes(stem: str, name: str, material: str, *, coarse: bool) -> Layout:
    columns = (
        Column("d", merged=True),
        Column("P", merged=True),
        Column("hole_H", places=2),
        Column("hole_G", places=2),
        Column("upper_5", places=2, signed=True, merged=True),
        Column("upper_6", places=2, signed=True, merged=True),
        Column("upper_7", places=2, signed=True, merged=True, absent=DASH),
    )
    return Layout(TAP_HOLES, stem, name, Kind.HOLES, columns, ("d", "P"), material=material, coarse=coarse)


def _drills(stem: str, name: str, material: str) -> Layout:
    columns = (Column("d", merged=True), Column("P"), Column("drill", places=2))
    return Layout(TAP_HOLES, stem, name, Kind.DRILLS, columns, ("d", "P"), material=material)


GRADES = Layout(
    MR_THREADS,
    "table-01",
    "table 1",
    Kind.GRADES,
    (_THREAD, _DIAMETER, Column("grades", "text", merged=True)),
    ("diameter",),
)
POSITIONS = Layout(
    MR_THREADS,
    "table-02",
    "table 2",
    Kind.POSITIONS,
    (_THREAD, _DIAMETER, Column("positions", "text", merged=True)),
    ("diameter",),
)
FITS = Layout(
    MR_THREADS,
    "table-03",
    "table 3",
    Kind.FITS,
    (
        Column("external", "text", merged=True),
        Column("internal", "text"),
        Column("d_min", absent=""),
        Column("d_max", absent=""),
    ),
    ("external", "internal"),
)
ENGAGEMENT = Layout(
    MR_THREADS,
    "table-04",
    "table 4",
    Kind.ENGAGEMENT,
    (
        Column("start", "text", choices=("from", "over"), translated=True),
        Column("d_start", places=1, merged=True),
        Column("d_upto", places=1, merged=True),
        Column("P", places=2, merged=True),
        *(Column(name, places=1) for name in ("S_upto", "N_over", "N_upto", "L_over")),
    ),
    ("d_upto", "P"),
)
LIMITS = {
    tolerance_class: _limits(number, tolerance_class)
    for number, tolerance_class in enumerate(("4g", "4h", "6g", "6e", "6h", "4H", "5H", "6H"), start=5)
}
RISE = Layout(
    TAP_HOLES,
    "appendix-2-table-1",
    "appendix 2 table 1",
    Kind.RISE,
    (
        Column("material", "text", choices=DUCTILE_MATERIALS, translated=True),
        Column("C", "ratio", places=3),
        *(Column(name, places=3) for name in RISE_PITCHES),
    ),
    ("material",),
)
NUT_TOLERANCES = Layout(
    TOLERANCES,
    "minor-diameter",
    "EI and TD1",
    Kind.NUT_TOLERANCES,
    (
        Column("P"),
        *(Column(name, "um") for name in ("EI_G", "TD1_4", "TD1_5", "TD1_6")),
        Column("TD1_7", "um", absent=DASH),
    ),
    ("P",),
)
LAYOUTS = (
    GRADES,
    POSITIONS,
    FITS,
    ENGAGEMENT,
    *LIMITS.values(),
    _holes("table-1", "table 1", "ordinary", coarse=True),
    _holes("table-2", "table 2", "ordinary", coarse=False),
    _drills("appendix-1", "appendix 1", "ordinary"),
    RISE,
    _holes("appendix-2-table-2", "appendix 2 table 2", "ductile", coarse=True),
    _holes("appendix-2-table-3", "appendix 2 table 3", "ductile", coarse=False),
    _drills("appendix-2-table-4", "appendix 2 table 4", "ductile"),
    NUT_TOLERANCES,
)
