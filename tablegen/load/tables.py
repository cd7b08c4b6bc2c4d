"""Reads the file of one table."""

from decimal import Decimal
from pathlib import Path

from tablegen.errors import Finding, FindingsError
from tablegen.load.document import Section, read_document, written
from tablegen.load.layout import DASH, Column, Kind, Layout, Value
from tablegen.load.model import Row, Table

LARGEST_UM = 10**7


def read_table(path: Path, layout: Layout) -> Table:
    second_hand = layout.standard.second_hand
    keys = ["standard", "table", "title", "columns", "units", "row_count", "rows"]
    keys += ["second_hand"] * second_hand + ["heading_line"] * (layout.kind is Kind.RISE)
    document = read_document(path, keys)
    document.expect("standard", layout.standard.name)
    document.expect("table", layout.name)
    if second_hand:
        document.prose("second_hand")
    cited = [] if second_hand else ["line"]
    names = cited + list(layout.column)
    document.expect("columns", names)
    document.expect("units", cited + [column.unit for column in layout.columns])

    rows: list[Row] = []
    findings: list[Finding] = []
    for index in range(len(document.get("rows", list))):
        try:
            rows.append(_read_row(document, index, layout, names))
        except FindingsError as error:
            findings += error.findings
    if findings:
        raise FindingsError(findings)
    return Table(
        layout,
        path,
        document.prose("title"),
        document.get("row_count", int),
        document.line("row_count"),
        document.get("heading_line", int) if layout.kind is Kind.RISE else None,
        tuple(rows),
    )


def _read_row(document: Section, index: int, layout: Layout, names: list[str]) -> Row:
    cells = document.row("rows", index, names)
    um, words = {}, {}
    try:
        text_line = None if layout.standard.second_hand else read_line_number(cells[0])
        for column, cell in zip(layout.columns, cells[-len(layout.columns) :], strict=True):
            value = read_value(column, cell)
            if isinstance(value, int):
                um[column.name] = value
            elif value is not None:
                words[column.name] = value
    except ValueError as error:
        raise document.error(str(error), "rows", index) from error
    return Row(layout, document.line("rows", index) or 1, text_line, um, words)


def read_line_number(cell: object) -> int | None:
    if type(cell) is int and 0 < cell < 10**6:
        return cell
    if cell == DASH:
        return None
    raise ValueError(f'line is {written(cell)}; write the number of the line of the text, or "{DASH}" if it has none')


def read_value(column: Column, cell: object) -> Value:
    """One cell, exactly. Raises ValueError with what to write instead."""
    if column.unit == "text":
        if type(cell) is str and (not column.choices or cell in column.choices):
            return cell
        expected = " or ".join(map(written, column.choices)) or "text in quotes"
        raise ValueError(f"{column.name} is {written(cell)}; write {expected}")
    scale = 1 if column.unit == "um" else 1000
    if type(cell) is int:
        value = cell * scale
    elif type(cell) is Decimal and cell.is_finite() and (not cell or abs(cell.adjusted()) < 40):
        numerator, denominator = cell.as_integer_ratio()
        value, rest = divmod(numerator * scale, denominator)
        if rest:
            finest = "a thousandth" if column.unit == "ratio" else "a micrometre"
            advice = "whole micrometres" if scale == 1 else "at most three decimals"
            raise ValueError(f"{column.name} is {written(cell)}, finer than {finest}; write {advice}")
    elif cell == column.absent:
        return None
    else:
        absent = "" if column.absent is None else f', or "{column.absent}" where the standard has none'
        raise ValueError(f"{column.name} is {written(cell)}; write a number with a decimal point and no quotes{absent}")
    if abs(value) > LARGEST_UM:
        raise ValueError(f"{column.name} is too large for a thread; write it in {column.unit}, as printed")
    return value
