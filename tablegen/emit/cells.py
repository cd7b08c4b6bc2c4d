"""Spells many rows quickly: a column has few distinct values, so each is spelt once."""

from collections.abc import Callable, Iterator
from typing import Any

from tablegen.dataset.model import Rows


def spelt(rows: Rows, spell: Callable[[Any], Any]) -> Iterator[tuple[Any, ...]]:
    columns = []
    for column in zip(*rows, strict=True):
        spellings = {value: spell(value) for value in set(column)}
        columns.append(map(spellings.__getitem__, column))
    return zip(*columns, strict=True)
