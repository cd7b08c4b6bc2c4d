"""Answers a CSV or TSV parts list as a stream."""

import csv
import re
from collections.abc import Callable, Iterator, Sequence
from functools import lru_cache
from typing import BinaryIO

from tablegen.batch.dialect import detect, error_handler, lines_of, quoted
from tablegen.batch.header import Choice
from tablegen.batch.rows import Summary, answer_row, headings
from tablegen.errors import TablegenError
from tablegen.lookup import millimetres
from tablegen.spreadsheet import as_text

LONGEST_CELL = 131_072
MOST_COLUMNS = 16_384
# These start like formulas and are none: signed numbers, and dashes for "nothing".
_HARMLESS = re.compile(r"\s*(?:[-+]?[0-9][0-9.,\s]*(?:[eE][-+]?[0-9]+)?%?|[-+][.,][0-9]+|[-+]*\s*)")


class TextTable:
    """Reads the whole file once when made, so that a damaged one is refused before anything is written."""

    def __init__(self, file: BinaryIO, choice: Choice, encoding: str | None, decimal_comma: bool | None) -> None:
        self._file = file
        dialect, self._header = detect(file, choice, encoding)
        self._dialect = dialect if decimal_comma is None else dialect._replace(decimal_comma=decimal_comma)
        separator = re.escape(dialect.separator)
        self._needs_quotes = re.compile(f'["\r\n{separator}]').search
        self._needs_care = re.compile(rf'["\r\n]|(?:^|{separator})\s*[-=+@]').search
        self._width = self._count = 0
        for row in self._rows():
            self._width, self._count = max(self._width, len(row)), self._count + 1
        if self._width > MOST_COLUMNS:
            raise TablegenError(f"a row has more than the limit of {MOST_COLUMNS:,} cells")

    def write(self, out: BinaryIO, progress: Callable[[int, int], None]) -> Summary:
        dialect, header = self._dialect, self._header
        errors = error_handler(dialect.encoding)
        spelt = lru_cache(maxsize=32_768)(self._spelt)
        out.write(dialect.mark + dialect.preamble.encode(dialect.encoding))
        answered = failed = 0
        for number, row in enumerate(self._rows()):
            added = None
            if number == header.row:
                added = self._joined(headings(row))
            elif number > header.row and (answer := answer_row(header, row)):
                added = dialect.separator.join(map(spelt, answer))
                answered, failed = answered + 1, failed + (answer[-1] is not None)
            if added is None:
                line = self._joined(row) if row != [""] else '""'
            else:
                line = self._joined(row + [""] * (self._width - len(row))) + dialect.separator + added
            out.write((line + dialect.line_end).encode(dialect.encoding, errors))
            if number % 2000 == 0:
                progress(number, self._count)
        return Summary(answered, failed, header.remarks())

    def _rows(self) -> Iterator[list[str]]:
        dialect = self._dialect
        csv.field_size_limit(LONGEST_CELL)
        with lines_of(self._file, dialect.encoding, dialect.mark) as lines:
            start = skipped = 1 if dialect.preamble and next(lines) else 0
            reader = csv.reader(lines, delimiter=dialect.separator, strict=True)
            try:
                for row in reader:
                    yield row
                    start = reader.line_num + skipped
            except csv.Error as error:
                cause = (
                    f"a cell is longer than the limit of {LONGEST_CELL:,} characters, or a quote is not closed"
                    if "limit" in str(error)
                    else f"a quoted cell is not closed properly ({error}); write a quote inside a cell twice"
                )
                raise TablegenError(f"line {start + 1}: {cause}") from error

    def _joined(self, cells: Sequence[str]) -> str:
        line = self._dialect.separator.join(cells)
        plain = line.count(self._dialect.separator) == len(cells) - 1 and not self._needs_care(line)
        return line if plain and not self._dialect.quotes_all else self._dialect.separator.join(map(self._safe, cells))

    def _safe(self, cell: str) -> str:
        text = cell if _HARMLESS.fullmatch(cell) else as_text(cell)
        return quoted(text) if self._dialect.quotes_all or self._needs_quotes(text) else text

    def _spelt(self, value: str | int | None) -> str:
        encoding = self._dialect.encoding
        if isinstance(value, int):
            return self._safe(millimetres(value).replace(".", "," if self._dialect.decimal_comma else "."))
        return self._safe((value or "").encode(encoding, "replace").decode(encoding))  # a code page may lack a letter
