"""Answers an XLSX parts list, on every sheet that has a thread column."""

import re
import warnings
import zipfile
from collections.abc import Callable
from decimal import Decimal
from typing import Any, BinaryIO

from openpyxl import load_workbook
from openpyxl.utils import range_boundaries
from openpyxl.workbook import Workbook
from openpyxl.worksheet.worksheet import Worksheet

from tablegen.batch.header import SEARCHED_ROWS, Choice, Header, best_candidate, header_of
from tablegen.batch.rows import COLUMNS, Summary, answer_row, headings, refused
from tablegen.errors import TablegenError
from tablegen.lookup import millimetres
from tablegen.textfile import MIB

LARGEST_UNPACKED = 100 * MIB
MOST_CELLS = 2_000_000
_LAST_COLUMN = 16_384
_LONGEST_CELL = 32_767
_RANGE = re.compile(rb"""<(?:\w+:)?(?:mergeCell|hyperlink)\b[^>]*?\bref=["']([A-Z]{1,3}\d{1,7}:[A-Z]{1,3}\d{1,7})""")
# What openpyxl drops, or writes back only in part.
_FRAGILE = re.compile(
    r"(?i)xl/(charts|media|embeddings|activeX|ctrlProps|slicers|threadedComments|vbaProject|pivot|drawings/drawing)"
)


class Book:
    def __init__(self, file: BinaryIO, choice: Choice) -> None:
        try:
            with warnings.catch_warnings(record=True) as caught:
                warnings.simplefilter("always")
                parts, has_formulas = _inspect(file)
                self._book = load_workbook(file, rich_text=True)
                values = load_workbook(file, data_only=True) if has_formulas else self._book
        except TablegenError:
            raise
        except Exception as error:  # openpyxl lets the errors of zip, XML and its own models through
            raise TablegenError(
                f"cannot be read as an XLSX workbook ({error}); save it again as XLSX or CSV"
            ) from error
        self.loses = sorted({found[1] for name in parts if (found := _FRAGILE.match(name))})
        self.loses += sorted({str(each.message) for each in caught if "removed" in str(each.message)})
        """What the workbook holds, beside its cells, that may not survive."""
        if sum(sheet.max_row * sheet.max_column for sheet in self._book.worksheets) > MOST_CELLS:
            raise _too_many_cells()
        self._sheets: list[tuple[Worksheet, list[list[str]], Header]] = []
        self._remarks: list[str] = []
        for sheet in self._book.worksheets:
            self._read(sheet, values, choice)
        if not self._sheets:
            header_of(None, choice)

    def _read(self, sheet: Worksheet, values: Workbook, choice: Choice) -> None:
        rows = [["" if v is None else str(v) for v in row] for row in values[sheet.title].iter_rows(values_only=True)]
        candidate = best_candidate(rows[:SEARCHED_ROWS], choice)
        if candidate is None:
            self._remarks += [f"sheet {sheet.title!r} has no thread column, and is left as it is"] * any(map(any, rows))
            return
        header = header_of(candidate, choice)
        if sheet.max_column + len(COLUMNS) > _LAST_COLUMN:
            raise TablegenError(f"sheet {sheet.title!r} has no room for {len(COLUMNS)} more columns")
        for merged in sheet.merged_cells.ranges:  # a material merged over several rows is that of each
            for row in rows[merged.min_row : merged.max_row] if merged.min_row > header.row + 1 else ():
                row[merged.min_col - 1] = rows[merged.min_row - 1][merged.min_col - 1]
        self._sheets.append((sheet, rows, header))
        self._remarks += [f"sheet {sheet.title!r}: {remark}" for remark in header.remarks()]

    def write(self, out: BinaryIO, progress: Callable[[int, int], None]) -> Summary:
        total = sum(len(rows) for _, rows, _ in self._sheets)
        answered = failed = 0
        for sheet, rows, header in self._sheets:
            first = sheet.max_column + 1
            _put(sheet, header.row + 1, first, headings(header.cells))
            asked = [column for column in (header.thread, header.material) if column is not None]
            for number, cells in enumerate(rows[header.row + 1 :], header.row + 2):
                blank = any(not cells[n] and sheet.cell(number, n + 1).data_type == "f" for n in asked)
                unsaved = "a formula in this row has no saved result; recalculate and save, or write the value"
                if answer := refused(unsaved) if blank else answer_row(header, cells):
                    _put(sheet, number, first, answer)
                    answered, failed = answered + 1, failed + (answer[-1] is not None)
                if number % 2000 == 0:
                    progress(answered, total)
        self._book.save(out)
        lost = [f"the copy keeps every cell, but may lack: {', '.join(self.loses)}"] if self.loses else []
        return Summary(answered, failed, self._remarks + lost)


def _inspect(file: BinaryIO) -> tuple[list[str], bool]:
    """Refuse what is too large before it is loaded. Returns the parts, and whether a cell holds a formula."""
    with zipfile.ZipFile(file) as archive:
        if sum(part.file_size for part in archive.infolist()) > LARGEST_UNPACKED:
            raise TablegenError(f"unpacks to more than the limit of {LARGEST_UNPACKED // MIB} MiB; save it as CSV")
        cells, has_formulas = 0, False
        for name in (name for name in archive.namelist() if name.endswith(".xml")):
            content = archive.read(name)
            has_formulas = has_formulas or bool(re.search(rb"<(?:\w+:)?f[ >/]", content))
            for reference in _RANGE.findall(content):  # openpyxl makes an object of each cell in these
                left, top, right, bottom = (edge or 0 for edge in range_boundaries(reference.decode()))
                cells += abs((right - left + 1) * (bottom - top + 1))
        if cells > MOST_CELLS:
            raise _too_many_cells()
        return archive.namelist(), has_formulas


def _too_many_cells() -> TablegenError:
    return TablegenError(f"its sheets span more than the limit of {MOST_CELLS:,} cells; save the list as CSV")


def _put(sheet: Worksheet, row: int, first: int, values: Any) -> None:
    for column, value in enumerate(values, first):
        if isinstance(value, int):
            sheet.cell(row, column, Decimal(millimetres(value)))
        elif value is not None:
            sheet.cell(row, column, value[:_LONGEST_CELL]).data_type = "s"  # never a formula
