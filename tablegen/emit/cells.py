"""Spells many rows quickly: a column has few distinct values, so each is spelt once."""

from collections.abc import Callable, Iterator, Sequence
from operator import itemgetter
from typing import Any

from tablegen.dataset.model import Rows


class _Spellings(dict[Any, Any]):
    def __init__(self, spell: Callable[[Any], Any]) -> None:
        self._spell = spell

    def __missing__(self, value: Any) -> Any:
        self[value] = spelling = self._spell(value)
        return spelling


def spelt(rows: Rows, spellers: Sequence[Callable[[Any], Any] | None]) -> Iterator[tuple[Any, ...]]:
    """The rows, with each column put through its speller if it has one."""
    columns = []
    for place, spell in enumerate(spellers):
        column = map(itemgetter(place), rows)
        columns.append(map(_Spellings(spell).__getitem__, column) if spell else column)
    return zip(*columns, strict=True)
