"""The answer for one row of a parts list, whatever the file's format."""

from collections.abc import Sequence
from contextlib import suppress
from functools import lru_cache
from itertools import chain
from typing import NamedTuple

from tablegen import lookup as gt
from tablegen.batch.header import Header, is_designation
from tablegen.lookup.provenance import STATUSES
from tablegen.lookup.units import scaled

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
        filled = [cell for cell in cells if cell.strip()]
        return refused("the thread column is empty") if filled[1:] or any(map(is_designation, filled)) else None
    if thread == header.cells[header.thread].strip():
        return None
    material = cells[header.material].strip() if header.material is not None and header.material < len(cells) else ""
    if max(len(thread), len(material)) > _LONGEST_CELL:  # before the cache, which would keep it
        return refused(f"a thread or a material has at most {_LONGEST_CELL} characters")
    answer = _answer(thread, material)
    if answer[-1] is None and (header.pitches or len(cells) > len(header.cells)):
        return _contradiction(header, cells, _thread(thread).designation) or answer
    return answer


def _contradiction(header: Header, cells: Sequence[str], thread: gt.Designation) -> Answer | None:
    """A refusal, if another cell of the row asks for something that the answer would ignore."""
    for pitch in (cells[column] for column in header.pitches if column < len(cells)):
        with suppress(gt.ThreadError):
            if scaled(pitch, 3, "the pitch") != thread.pitch_um:
                return refused(f"{thread} does not have the pitch of the pitch column; write it in the designation")
    for extra in cells[len(header.cells) :]:
        with suppress(gt.ThreadError):
            return refused(f"the material {gt.material_name(extra)} stands past the last column; join several by +")
    return None


def refused(reason: str) -> Answer:
    return (*[None] * (len(COLUMNS) - 1), reason)


class _Thread(NamedTuple):
    """The part of an answer that does not depend on the material."""

    designation: gt.Designation
    canonical: str
    lengths: tuple[int | None, ...]
    results: tuple[gt.Limits | gt.Fit, ...]


@lru_cache(maxsize=4096)
def _answer(text: str, material: str) -> Answer:
    try:
        thread, canonical, lengths, results = _thread(text)
        names = material.replace(";", "+").replace(",", "+") or "ordinary"
        hole = None if thread.external and not thread.internal else gt.hole(thread, names)
    except gt.ThreadError as error:
        return refused(str(error))
    parts = (hole, *results) if hole else results
    about = _about(tuple([(part.status, part.source, part.notes, part.advice) for part in parts]))
    holes = (hole.material, hole.min_um, hole.max_um, hole.drill_um) if hole else (None,) * 4
    return canonical, *holes, *lengths, *about, None


@lru_cache(maxsize=8192)
def _thread(text: str) -> _Thread:
    thread = gt.parse(text)
    if thread.profile == "MR" and thread.internal and thread.external:
        fit = gt.fit(thread)
        return _Thread(thread, str(thread), (*[None] * 8, fit.min_clearance_um, fit.max_clearance_um), (fit,))
    if thread.profile == "M" and (thread.internal or not thread.external):
        return _Thread(thread, str(thread), (None,) * 10, ())
    limits = gt.limits(thread)  # which refuses an M bolt
    zones = (getattr(limits, name) or (None,) * 3 for name in _DIAMETERS)
    return _Thread(thread, str(thread), (*(um for zone in zones for um in zone[1:]), None, None), (limits,))


@lru_cache(maxsize=4096)
def _about(parts: tuple[tuple[str, str, tuple[str, ...], tuple[str, ...]], ...]) -> tuple[str, str, str | None]:
    """One status, source and text of notes for the results in a row."""
    statuses, sources, notes, advice = zip(*parts, strict=True)
    errata = (f"{note}: {gt.erratum(note).summary}" for note in chain(*notes))
    return (
        max(statuses, key=STATUSES.index),
        "; ".join(dict.fromkeys("; ".join(sources).split("; "))),
        " ".join(dict.fromkeys(chain(*advice, errata))) or None,
    )
