"""Finds the header of a parts list, and its thread and material columns."""

import re
import unicodedata
from collections.abc import Sequence
from typing import NamedTuple

from tablegen import lookup as gt
from tablegen.errors import TablegenError

SEARCHED_ROWS = 100

# Best first. In a Russian list "обозначение" is mostly the drawing number, so it comes last.
_THREAD = (
    r"threads?|thread (designation|size|callout)|резьб[аы]|(обозначение|размер) резьбы",
    r"(.* )?(threads?|резьб[аы])( .*)?",
    r"designation|обозначение",
)
_MATERIAL = (
    r"materials?|материалы?",
    r"(.* )?(material|материал)\w*( .*)?|mat|matl|mat l|мат|мат л",
    r"(.* )?(alloy|сплав)\w*( .*)?",
)
_PITCH = (r"(pitch|шаг)( p| р)?( mm| мм)?",)


class Choice(NamedTuple):
    """The columns that the user named, by heading or by number from 1."""

    thread: str | None = None
    material: str | None = None


class Candidate(NamedTuple):
    """A row that may be the header. The greatest is the best."""

    rank: tuple[int, ...]
    row: int
    cells: Sequence[str]


class Header(NamedTuple):
    row: int
    cells: Sequence[str]
    thread: int
    material: int | None
    pitches: Sequence[int]
    """Columns that state the pitch apart from the designation."""

    def remarks(self) -> list[str]:
        missing = "no material column was found, so every hole is for ordinary materials; see --material-column"
        return [missing] if self.material is None else []


def best_candidate(rows: Sequence[Sequence[str]], choice: Choice) -> Candidate | None:
    """A title may name threads too, but it has fewer cells than the header under it."""
    found = []
    for number, cells in enumerate(rows):
        tier, columns = _columns(cells, choice.thread, _THREAD)
        filled = sum(bool(cell.strip()) for cell in cells)
        if columns and is_designation(cells[columns[0]]):
            break  # a column given by number has come to its data
        if columns:
            below = [row[columns[0]] for row in rows[number + 1 :] if columns[0] < len(row)]
            found.append(
                Candidate((any(map(is_designation, below)), min(filled, 2), -tier, filled, -number), number, cells)
            )
    return max(found, default=None)


def header_of(candidate: Candidate | None, choice: Choice) -> Header:
    if candidate is None:
        wanted = f"column {choice.thread!r}" if choice.thread else 'column "Thread" or "Резьба"'
        raise TablegenError(
            f"the first {SEARCHED_ROWS} rows have no header with a {wanted}; add one, "
            "name the column with --thread-column, or give --encoding if the text is in another code page"
        )
    thread = _only(candidate.cells, choice.thread, _THREAD, "thread")
    assert thread is not None
    material = _only(candidate.cells, choice.material, _MATERIAL, "material")
    return Header(candidate.row, candidate.cells, thread, material, _columns(candidate.cells, None, _PITCH)[1])


def _only(cells: Sequence[str], chosen: str | None, patterns: Sequence[str], what: str) -> int | None:
    _, columns = _columns(cells, chosen, patterns)
    if len(columns) > 1:
        names = " and ".join(f"{n + 1} ({cells[n].strip()[:40]!r})" for n in columns)
        raise TablegenError(f"columns {names} could each hold the {what}; choose with --{what}-column")
    if chosen and not columns:
        raise TablegenError(f"the header has no column {chosen!r}; give a heading, or a number from 1")
    return columns[0] if columns else None


def _columns(cells: Sequence[str], chosen: str | None, patterns: Sequence[str]) -> tuple[int, list[int]]:
    if chosen and re.fullmatch("[0-9]{1,5}", chosen):
        return 0, [n for n, cell in enumerate(cells) if n + 1 == int(chosen) and cell.strip()]
    names = [_words(cell) for cell in cells]
    for tier, pattern in enumerate([re.escape(_words(chosen))] if chosen else patterns):
        if columns := [n for n, name in enumerate(names) if name and re.fullmatch(pattern, name)]:
            return tier, columns
    return 0, []


def _words(heading: str) -> str:
    return " ".join(re.findall(r"[^\W_]+", unicodedata.normalize("NFKC", heading[:200]).casefold()))


def is_designation(text: str) -> bool:
    try:
        gt.parse(text)
    except gt.ThreadError:
        return False
    return True
