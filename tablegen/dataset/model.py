"""The one frozen dataset that every artifact is rendered from."""

import hashlib
import json
from collections.abc import Iterable, Mapping, Sequence
from typing import Any, NamedTuple

from attrs import frozen

from tablegen.dataset import rows, schema

Rows = Sequence[tuple[Any, ...]]


class Meta(NamedTuple):
    format_version: int
    dataset_version: str
    data_digest: str
    audit_digest: str
    signoff: str
    provenance: str
    generator: str


@frozen(eq=False)
class Dataset:
    meta: Meta
    standards: tuple[rows.StandardRow, ...]
    source_tables: tuple[rows.SourceTableRow, ...]
    signoffs: tuple[rows.SignoffRow, ...]
    errata: tuple[rows.ErratumRow, ...]
    erratum_cells: tuple[rows.ErratumCellRow, ...]
    rejected_lines: tuple[rows.RejectedLineRow, ...]
    sizes: tuple[rows.SizeRow, ...]
    classes: tuple[rows.ClassRow, ...]
    thread_limits: tuple[rows.LimitsRow, ...]
    engagement: tuple[rows.EngagementRow, ...]
    fits: tuple[rows.FitRow, ...]
    materials: tuple[rows.MaterialRow, ...]
    rise: tuple[rows.RiseRow, ...]
    m_nut_tolerances: tuple[rows.NutToleranceRow, ...]
    holes: tuple[rows.HoleRow, ...]
    rules: tuple[rows.RuleRow, ...]
    single_witnesses: tuple[rows.SingleWitnessRow, ...]
    source_rows: tuple[rows.SourceRow, ...]

    def __getitem__(self, table: schema.Published) -> Rows:
        found: Rows = getattr(self, table.name)
        return found


def data_digest(tables: Mapping[str, Rows]) -> str:
    """Signing a table changes no data, so the sign-offs are left out."""
    return _digest(tables, (table for table in schema.TABLES if table is not schema.SIGNOFFS))


def audit_digest(tables: Mapping[str, Rows]) -> str:
    return _digest(tables, (schema.SIGNOFFS, *schema.AUDIT_TABLES))


def signoff_summary(signoffs: Sequence[rows.SignoffRow]) -> tuple[str, str]:
    """The state of the whole dataset, and the sentence that says so."""
    signed = sum(row.state == "signed" for row in signoffs)
    if signed == 0:
        state, who = "unsigned", "No person has signed it off."
    else:
        state = "signed" if signed == len(signoffs) else "partial"
        who = f"Source tables signed off: {signed} of {len(signoffs)}."
    return state, f"The transcription is model-made and machine-checked. {who} It is no official edition."


def _digest(tables: Mapping[str, Rows], covered: Iterable[schema.Published]) -> str:
    content = {table.name: [table.columns, *tables[table.name]] for table in covered}
    text = json.dumps(content, sort_keys=True, separators=(",", ":"), check_circular=False)
    return hashlib.sha256(text.encode()).hexdigest()
