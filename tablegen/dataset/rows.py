"""The columns of the published tables. Schemas, the SQLite file and the data dictionary all come from here."""

from typing import Annotated, NamedTuple

from attrs import frozen

from tablegen.load.model import ERRATUM_KINDS
from tablegen.lookup.provenance import STATUSES


@frozen
class About:
    meaning: str
    clause: str = ""
    null: str = ""
    """What a null means, for a column that may hold one."""
    choices: tuple[str, ...] = ()


_MR = "GOST R 71451"
_HOLES = "GOST 19257"
_LIMITS = f"{_MR} tables 5-12"
_NO_ROOT = "an internal thread has no root diameter"
_NOT_SIGNED = "nobody has signed the table"
_NOT_FOR_M = f"{_HOLES} prints none for the M profile"

Profile = Annotated[str, About("Thread profile", f"{_MR} 4.17", choices=("M", "MR"))]
Diameter = Annotated[int, About("Nominal diameter d", f"{_MR} 3.2")]
Pitch = Annotated[int, About("Pitch P", f"{_MR} 3.2")]
Class = Annotated[str, About("Tolerance class. Letter case is meaning: 6h is a bolt, 6H a nut", f"{_MR} 4.7")]
Material = Annotated[str, About("Material or group of materials", f"{_HOLES} 1; appendix 2, 1.2")]
Status = Annotated[str, About("The last of these that applies to any cell that the row uses", choices=STATUSES)]
Source = Annotated[str, About("The standards and tables, or the formulas, that the row comes from")]
Notes = Annotated[tuple[str, ...], About("Ids of the errata on the cells that the row uses")]
TableId = Annotated[str, About("A source table: its file in sources/, without .toml")]
ErratumId = Annotated[str, About("Stable id of an erratum")]
RowKey = Annotated[str, About("The row's key in the source table, such as 10x1.5")]
ColumnName = Annotated[str, About("The column's name in the source table")]
TextLine = Annotated[int | None, About("Line of the OCR text, from 1", null="no text has the row")]


class StandardRow(NamedTuple):
    name: Annotated[str, About("Designation of the standard")]
    title: Annotated[str, About("Its subject, in English")]
    second_hand: Annotated[bool, About("The figures come from others' transcriptions, not from its text")]


class SourceTableRow(NamedTuple):
    id: TableId
    standard: Annotated[str, About("The standard that prints the table")]
    name: Annotated[str, About("The table's name in the standard")]
    title: Annotated[str, About("Its subject, in English")]
    row_count: Annotated[int, About("Number of rows")]
    digest: Annotated[str, About("SHA-256 of its values and errata, which a sign-off is bound to")]


class SignoffRow(NamedTuple):
    source_table: TableId
    state: Annotated[
        str, About("Stale: the table changed after it was signed", choices=("unsigned", "stale", "signed"))
    ]
    name: Annotated[str | None, About("Who signed", null=_NOT_SIGNED)]
    date: Annotated[str | None, About("When, as YYYY-MM-DD", null=_NOT_SIGNED)]
    edition: Annotated[str | None, About("The edition that they compared it with", null=_NOT_SIGNED)]


class ErratumRow(NamedTuple):
    id: ErratumId
    standard: Annotated[str, About("The standard that it concerns")]
    kind: Annotated[str, About("How the sources depart from the text, or from a rule", choices=ERRATUM_KINDS)]
    rule: Annotated[str | None, About("The rule whose breach is accepted", null="it excuses no rule")]
    summary: Annotated[str, About("What is the matter, in a sentence or two")]
    evidence: Annotated[str, About("Why the adopted reading was chosen")]


class ErratumCellRow(NamedTuple):
    erratum: ErratumId
    source_table: TableId
    row_key: RowKey
    column_name: ColumnName
    text_line: TextLine
    reads: Annotated[str | None, About("What the text gives for the cell", null="the text gives nothing")]
    adopted: Annotated[str | None, About("What the sources hold, in the table's unit", null="an empty cell")]


class RejectedLineRow(NamedTuple):
    erratum: ErratumId
    source_table: TableId
    text_line: Annotated[int, About("Line of the OCR text, from 1")]
    reads: Annotated[str, About("The values on it that are not data")]


class SizeRow(NamedTuple):
    profile: Profile
    d_um: Diameter
    pitch_um: Pitch
    designation: Annotated[str, About("Canonical designation, without a class", f"{_MR} 4.17")]
    coarse: Annotated[bool, About("The pitch is the coarse one of this diameter", f"{_LIMITS}; {_HOLES} 2")]
    for_new_designs: Annotated[bool, About("False for a size that the standard brackets", f"{_LIMITS}, note 1")]
    pitch_diameter_um: Annotated[int | None, About("Nominal pitch diameter d2 = D2", _LIMITS, _NOT_FOR_M)]
    minor_um: Annotated[int | None, About("Nominal minor diameter d1 = D1", _LIMITS, _NOT_FOR_M)]
    root_um: Annotated[int | None, About("Nominal root diameter d3", _LIMITS, _NOT_FOR_M)]
    status: Status
    source: Source
    notes: Notes


class ClassRow(NamedTuple):
    profile: Profile
    tolerance_class: Class
    side: Annotated[str, About("Bolt or nut", f"{_MR} 4.5", choices=("external", "internal"))]
    status: Status
    source: Source
    notes: Notes


class LimitsRow(NamedTuple):
    d_um: Diameter
    pitch_um: Pitch
    tolerance_class: Class
    profile: Annotated[str, About("Thread profile", f"{_MR} 4.17", choices=("MR",))]
    major_min_um: Annotated[int, About("Least major diameter d or D", _LIMITS)]
    major_max_um: Annotated[int | None, About("Greatest major diameter", _LIMITS, "D has no upper limit (4.8)")]
    pitch_diameter_min_um: Annotated[int, About("Least pitch diameter d2 or D2", _LIMITS)]
    pitch_diameter_max_um: Annotated[int, About("Greatest pitch diameter", _LIMITS)]
    minor_min_um: Annotated[int, About("Least minor diameter d1 or D1", _LIMITS)]
    minor_max_um: Annotated[int, About("Greatest minor diameter", _LIMITS)]
    root_min_um: Annotated[int | None, About("Least root diameter d3", _LIMITS, _NO_ROOT)]
    root_max_um: Annotated[int | None, About("Greatest root diameter", _LIMITS, _NO_ROOT)]
    status: Status
    source: Source
    notes: Notes


class EngagementRow(NamedTuple):
    pitch_um: Pitch
    d_min_um: Annotated[int, About('Least d, inclusive: "over 5.6 mm" is 5601', f"{_MR} table 4")]
    d_max_um: Annotated[int, About("Greatest d, inclusive", f"{_MR} table 4")]
    short_max_um: Annotated[int, About("Longest engagement of group S, inclusive", f"{_MR} 4.11")]
    normal_max_um: Annotated[int, About("Longest engagement of group N, inclusive. L is longer", f"{_MR} 4.11")]
    status: Status
    source: Source
    notes: Notes


class FitRow(NamedTuple):
    internal_class: Annotated[str, About("Class of the nut", f"{_MR} table 3")]
    external_class: Annotated[str, About("Class of the bolt", f"{_MR} table 3")]
    d_min_um: Annotated[int | None, About("Least d, inclusive", f"{_MR} table 3", "no lower bound")]
    d_max_um: Annotated[int | None, About("Greatest d, inclusive", f"{_MR} table 3", "no upper bound")]
    status: Status
    source: Source
    notes: Notes


class MaterialRow(NamedTuple):
    material: Material
    title: Annotated[str, About("What it covers", f"{_HOLES} 1; appendix 2, table 1")]
    rise_factor_thousandths: Annotated[
        int | None,
        About("The constant C of A = C P", f"{_HOLES} appendix 2, table 1", "a group has no one C"),
    ]
    status: Status
    source: Source
    notes: Notes


class RiseRow(NamedTuple):
    material: Material
    pitch_um: Pitch
    rise_um: Annotated[int, About("Rise A of the thread crest", f"{_HOLES} appendix 2, table 1")]
    status: Status
    source: Source
    notes: Notes


class NutToleranceRow(NamedTuple):
    pitch_um: Pitch
    tolerance_class: Class
    minor_offset_um: Annotated[int, About("d minus the nominal D1: 1.082532 P", "GOST 24705")]
    lower_deviation_um: Annotated[int, About("Lower deviation EI", "GOST 16093")]
    tolerance_um: Annotated[int, About("Tolerance TD1", "GOST 16093")]
    status: Status
    source: Source
    notes: Notes


class HoleRow(NamedTuple):
    profile: Profile
    material: Material
    d_um: Diameter
    pitch_um: Pitch
    tolerance_class: Class
    min_um: Annotated[int, About("Smallest hole, which is also its nominal", f"{_HOLES} 2; appendix 2, 2.2")]
    max_um: Annotated[int, About("Largest hole", f"{_HOLES} 2; appendix 2, 2.3")]
    drill_um: Annotated[
        int | None,
        About("Drill, one for all classes of a size", f"{_HOLES} 3; appendix 2, 2.8", "the standard gives none"),
    ]
    status: Status
    source: Source
    notes: Notes


class RuleRow(NamedTuple):
    name: Annotated[str, About("The name that findings and anomalies use")]
    statement: Annotated[str, About("What the rule enforces")]
    allowance: Annotated[str | None, About("What it lets pass, and why", null="the rule is exact")]
    cells: Annotated[int, About("Number of cells that it examined")]


class SingleWitnessRow(NamedTuple):
    source_table: TableId
    row_key: RowKey
    column_name: ColumnName


class SourceRow(NamedTuple):
    source_table: TableId
    row_key: RowKey
    text_line: TextLine
    cells: Annotated[tuple[str, ...], About("The row's cells as printed, in the columns of its source file")]
