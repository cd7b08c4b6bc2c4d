"""The answer for one row of a parts list, whatever the file's format."""

import re
from collections.abc import Sequence
from functools import lru_cache
from typing import NamedTuple

from tablegen import lookup as gt
from tablegen.batch.header import Header
from tablegen.lookup.provenance import STATUSES

_DIAMETERS = ("major", "pitch_diameter", "minor", "root")
COLUMNS = (
    *("canonical", "hole_for", "hole_min_mm", "hole_max_mm", "drill_mm"),
    *(f"{diameter}_{end}_mm" for diameter in _DIAMETERS for end in ("min", "max")),
    *("clearance_min_mm", "clearance_max_mm", "status", "source", "notes", "error"),
)
_LONGEST_CELL = 200

Answer = tuple[str | int | None, ...]
"""A cell for each of COLUMNS. An integer is micrometres."""


class Summary(NamedTuple):
    rows: int
    errors: int
    remarks: list[str]


def headings(existing: Sequence[str]) -> list[str]:
    """Ours, numbered if the list has one of these names already, as after an earlier run."""
    taken = {name.strip().casefold() for name in existing}
    choices = ([f"{name}_{n}" if n > 1 else name for name in COLUMNS] for n in range(1, len(taken) + 2))
    return next(names for names in choices if taken.isdisjoint(names))


def answer_row(header: Header, cells: Sequence[str]) -> Answer | None:
    """None for a row that asks nothing: an empty one, a lone caption, or the header again."""
    thread = cells[header.thread].strip() if header.thread < len(cells) else ""
    if not thread:
        return refused("the row has no thread") if sum(bool(cell.strip()) for cell in cells) > 1 else None
    if thread == header.cells[header.thread].strip():
        return None
    material = cells[header.material].strip() if header.material is not None and header.material < len(cells) else ""
    if max(len(thread), len(material)) > _LONGEST_CELL:  # before the cache, which would keep it
        return refused(f"a thread or a material has at most {_LONGEST_CELL} characters")
    return _answer(thread, material)


def refused(reason: str) -> Answer:
    return (*[None] * (len(COLUMNS) - 1), reason)


@lru_cache(maxsize=4096)
def _answer(text: str, material: str) -> Answer:
    try:
        thread = gt.parse(text)
        fit = gt.fit(thread) if thread.profile == "MR" and thread.internal and thread.external else None
        has_limits = not fit and (thread.profile == "MR" or (thread.external and not thread.internal))
        limits = gt.limits(thread) if has_limits else None
        names = re.split("[+;,]", material or "ordinary")
        hole = None if thread.external and not thread.internal else gt.hole(thread, names if names[1:] else names[0])
    except gt.ThreadError as error:
        return refused(str(error))
    parts = [part for part in (hole, limits, fit) if part]
    zones = [getattr(limits, name, None) for name in _DIAMETERS]
    errata = (f"{note}: {gt.erratum(note).summary}" for part in parts for note in part.notes)
    return (
        str(thread),
        *((hole.material, hole.min_um, hole.max_um, hole.drill_um) if hole else [None] * 4),
        *(um for zone in zones for um in (zone[1:] if zone else (None, None))),
        *((fit.min_clearance_um, fit.max_clearance_um) if fit else (None, None)),
        max((part.status for part in parts), key=STATUSES.index),
        parts[0].source if not fit else "; ".join(dict.fromkeys(f"{parts[0].source}; {fit.source}".split("; "))),
        " ".join(dict.fromkeys([*(text for part in parts for text in part.advice), *errata])) or None,
        None,
    )
