"""What a rule is, and the few ways in which rules judge a cell."""

from collections import Counter, defaultdict
from collections.abc import Callable, Hashable, Iterable, Iterator
from typing import NamedTuple

from attrs import frozen

from tablegen.load.layout import Kind
from tablegen.load.model import Row, Sources, Table


class Verdict(NamedTuple):
    """One comparison of one cell."""

    row: Row
    column: str
    fault: str | None
    exact: bool
    """No other value would have passed, so the cell has a second witness."""
    also: tuple[str, ...]
    """Other cells of the row that the comparison binds just as tightly."""


class Gap(NamedTuple):
    """A fault of a table as a whole, such as a missing row."""

    table: Table
    fault: str


Judge = Callable[[Sources], Iterator[Verdict | Gap]]


@frozen
class Rule:
    name: str
    statement: str
    allowance: str
    excusable: bool
    """Whether an anomaly may excuse a breach. The compiler relies on the rules that none may."""
    judge: Judge


def rule(name: str, statement: str, *, allowance: str = "", excusable: bool = True) -> Callable[[Judge], Rule]:
    return lambda judge: Rule(name, statement, allowance, excusable, judge)


def label(row: Row) -> str:
    layout = row.layout
    if layout.kind is Kind.LIMITS:
        return f"MR{row.key} {layout.tolerance_class}"
    return f"M{row.key}" if layout.material else row.key


def equal(row: Row, column: str, expected: int, basis: str, also: tuple[str, ...] = ()) -> Verdict:
    if row.um[column] == expected:
        return Verdict(row, column, None, True, also)
    return between(row, column, expected, expected, basis, also)


def between(row: Row, column: str, low: int, high: int, basis: str, also: tuple[str, ...] = ()) -> Verdict:
    fault = None
    if not low <= row.um[column] <= high:
        show = row.layout.column[column].show
        allowed = f"is {show(low)}" if low == high else f"allows {show(low)} to {show(high)}"
        fault = f"{column} is {row.show(column)}, but {basis} {allowed}"
    return Verdict(row, column, fault, low == high, also)


def require(row: Row, column: str, holds: bool, otherwise: str, *, exact: bool = False) -> Verdict:
    fault = None if holds else f"{column} is {row.show(column) or 'empty'}, but {otherwise}"
    return Verdict(row, column, fault, exact, ())


def agree(cells: Iterable[tuple[Hashable, Row, str, int]], also: tuple[str, ...] = ()) -> Iterator[Verdict]:
    """Cells of one group are equal once each has its base taken off. The majority is the reference.

    A cell is given as (group, row, column, base).
    """
    groups: defaultdict[Hashable, list[tuple[Row, str, int]]] = defaultdict(list)
    for group, row, column, base in cells:
        groups[group].append((row, column, row.um[column] - base))
    for members in groups.values():
        if len(members) < 2:
            continue
        [(usual, count)] = Counter([member[2] for member in members]).most_common(1)
        for row, column, value in members:
            if value == usual:
                yield Verdict(row, column, None, True, also)
            else:
                like = next(member[0] for member in members if member[2] == usual)
                basis = f"by {count} of {len(members)} like cells, such as {label(like)} ({like.layout.name}), it"
                yield equal(row, column, row.um[column] - value + usual, basis, also)
