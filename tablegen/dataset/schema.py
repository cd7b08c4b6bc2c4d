"""The published tables: their keys, relations and constraints. This is data format 1."""

from collections.abc import Mapping, Sequence
from functools import cached_property
from types import UnionType
from typing import Any, Literal, get_args, get_origin, get_type_hints

from attrs import field, frozen

from tablegen.dataset import rows

FORMAT_VERSION = 1

JsonType = Literal["integer", "string", "boolean", "array"]
_JSON_TYPES: dict[type, JsonType] = {int: "integer", str: "string", bool: "boolean", tuple: "array"}
_UNITS = {"um": "micrometre", "thousandths": "thousandth"}


@frozen
class Field:
    name: str
    type: JsonType
    about: rows.About

    @property
    def unit(self) -> str:
        return _UNITS.get(self.name.rpartition("_")[2], "")

    @property
    def nullable(self) -> bool:
        return bool(self.about.null)


@frozen(eq=False)
class Published:
    name: str
    meaning: str
    row: Any
    """The NamedTuple class of its rows."""
    key: tuple[str, ...]
    """Its leading columns."""
    references: Mapping[tuple[str, ...], "Published"] = field(factory=dict)
    """Columns that hold the key of another table."""
    indexes: tuple[tuple[str, ...], ...] = ()

    @cached_property
    def fields(self) -> tuple[Field, ...]:
        found = []
        for name, hint in get_type_hints(self.row, include_extras=True).items():
            kind, about = get_args(hint)
            kind = get_args(kind)[0] if isinstance(kind, UnionType) else kind
            found.append(Field(name, _JSON_TYPES[get_origin(kind) or kind], about))
        return tuple(found)

    @property
    def columns(self) -> Sequence[str]:
        return tuple(self.row._fields)


STANDARDS = Published("standards", "The standards that the data comes from", rows.StandardRow, ("name",))
SOURCE_TABLES = Published(
    "source_tables",
    "The tables that were transcribed",
    rows.SourceTableRow,
    ("id",),
    {("standard",): STANDARDS},
)
SIGNOFFS = Published(
    "signoffs",
    "Whether a person has compared each source table with the printed standard",
    rows.SignoffRow,
    ("source_table",),
    {("source_table",): SOURCE_TABLES},
)
ERRATA = Published(
    "errata",
    "Every departure from the OCR texts, and every accepted breach of a rule",
    rows.ErratumRow,
    ("id",),
    {("standard",): STANDARDS},
)
ERRATUM_CELLS = Published(
    "erratum_cells",
    "The source cells that each erratum covers",
    rows.ErratumCellRow,
    ("erratum", "source_table", "row_key", "column_name"),
    {("erratum",): ERRATA, ("source_table",): SOURCE_TABLES},
)
REJECTED_LINES = Published(
    "rejected_lines",
    "The lines of the OCR texts that are not data",
    rows.RejectedLineRow,
    ("erratum", "source_table", "text_line"),
    {("erratum",): ERRATA, ("source_table",): SOURCE_TABLES},
)
SIZES = Published(
    "sizes",
    "The tabulated sizes, with their nominal diameters",
    rows.SizeRow,
    ("profile", "d_um", "pitch_um"),
)
CLASSES = Published(
    "classes", "The classes with limits (MR) or with holes (M)", rows.ClassRow, ("profile", "tolerance_class")
)
THREAD_LIMITS = Published(
    "thread_limits",
    "The limits of MR threads",
    rows.LimitsRow,
    ("d_um", "pitch_um", "tolerance_class"),
    {SIZES.key: SIZES, CLASSES.key: CLASSES},
)
ENGAGEMENT = Published(
    "engagement",
    "The groups of lengths of engagement of MR threads",
    rows.EngagementRow,
    ("pitch_um", "d_min_um"),
)
FITS = Published("fits", "The recommended fits of MR threads", rows.FitRow, ("internal_class", "external_class"))
MATERIALS = Published("materials", "The two groups and six materials", rows.MaterialRow, ("material",))
RISE = Published(
    "rise",
    "How far the crest rises as the thread is cut",
    rows.RiseRow,
    ("material", "pitch_um"),
    {MATERIALS.key: MATERIALS},
)
NUT_TOLERANCES = Published(
    "m_nut_tolerances",
    "The second-hand figures that give D1 of an M nut, for the hole formulas",
    rows.NutToleranceRow,
    ("pitch_um", "tolerance_class"),
)
HOLES = Published(
    "holes",
    "Holes before tapping. M in ordinary and ductile materials is tabulated, and all else is derived",
    rows.HoleRow,
    ("profile", "material", "d_um", "pitch_um", "tolerance_class"),
    {SIZES.key: SIZES, CLASSES.key: CLASSES, MATERIALS.key: MATERIALS},
    (("drill_um",),),
)
TABLES = (
    *(STANDARDS, SOURCE_TABLES, SIGNOFFS, ERRATA, ERRATUM_CELLS, REJECTED_LINES),
    *(SIZES, CLASSES, THREAD_LIMITS, ENGAGEMENT, FITS, MATERIALS, RISE, NUT_TOLERANCES, HOLES),
)

# The audit record describes our checks rather than the standards. It has its own file, and is no contract.
AUDIT_TABLES = (
    Published("rules", "The rules of the check", rows.RuleRow, ("name",)),
    Published(
        "single_witnesses",
        "The numbers that no rule fixes exactly",
        rows.SingleWitnessRow,
        ("source_table", "row_key", "column_name"),
    ),
    Published("source_rows", "The source tables as printed", rows.SourceRow, ("source_table", "row_key")),
)

META = {
    "format_version": "Version of the layout of the tables",
    "dataset_version": "Version of the data",
    "data_digest": "SHA-256 of every table but signoffs",
    "audit_digest": "SHA-256 of signoffs and of the tables of audit.json",
    "signoff": "unsigned, partial or signed: whether none, some or all source tables are signed off",
    "provenance": "Who made and checked the data, in a sentence",
    "generator": "The release of tablegen that wrote the artifacts",
}
