"""Finds out how a text table was saved, so that it can be written back the same way."""

import codecs
import csv
import io
import re
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from itertools import islice
from typing import BinaryIO, NamedTuple

from tablegen.batch.header import SEARCHED_ROWS, Choice, Header, best_candidate, header_of
from tablegen.errors import TablegenError
from tablegen.textfile import MIB, wide_or_marked_encoding

LONGEST_LINE = 4 * MIB
SEPARATORS = ";\t,|"
_CYRILLIC = re.compile("[А-я]")


class Dialect(NamedTuple):
    encoding: str
    mark: bytes
    preamble: str
    """A `sep=` line, which Excel reads and does not show."""
    separator: str
    line_end: str
    quotes_all: bool
    decimal_comma: bool


def detect(file: BinaryIO, choice: Choice, encoding: str | None) -> tuple[Dialect, Header]:
    encoding, mark = _encoding(file, encoding)
    with lines_of(file, encoding, mark) as lines:
        head = list(islice(lines, 10 * SEARCHED_ROWS))
    declared = re.fullmatch(r'"?sep=([^\w"\r\n])"?[;,\t]*[\r\n]*', head[0], re.IGNORECASE) if head else None
    preamble = head.pop(0) if declared else ""
    separator, header = _separator_and_header(head, declared[1] if declared else SEPARATORS, choice)
    russian = bool(_CYRILLIC.search("".join(header.cells)))
    # One column shows no separator, so take the usual one unless the cells forbid it.
    lone = len(header.cells) == 1 and not declared and separator == ";"
    if lone and not russian and not re.search("[,;]", "".join(head)):
        separator = ","
    first_line = next(line for line in head if header.cells[header.thread].splitlines()[0] in line.replace('""', '"'))
    quotes_all = first_line.rstrip("\r\n") == separator.join(map(quoted, header.cells))
    decimal_comma = separator == ";" or (separator != "," and russian)
    return Dialect(encoding, mark, preamble, separator, _line_end(head), quotes_all, decimal_comma), header


def error_handler(encoding: str) -> str:
    """A byte that an 8-bit code page lacks is carried through, from reading to writing."""
    return "strict" if encoding.startswith("utf") else "surrogateescape"


@contextmanager
def lines_of(file: BinaryIO, encoding: str, mark: bytes) -> Iterator[Iterator[str]]:
    """The lines from the start of the file."""
    file.seek(len(mark))
    text = io.TextIOWrapper(file, encoding, error_handler(encoding), newline="")

    def lines() -> Iterator[str]:
        while line := text.readline(LONGEST_LINE + 1):
            if len(line) > LONGEST_LINE:
                raise TablegenError(f"a line is longer than the limit of {LONGEST_LINE:,} characters")
            yield line

    try:
        yield lines()
    except UnicodeError as error:
        raise TablegenError(f"is not valid {encoding} text; save it again, or give --encoding") from error
    finally:
        text.detach()


def quoted(cell: str) -> str:
    return '"' + cell.replace('"', '""') + '"'


def _encoding(file: BinaryIO, given: str | None) -> tuple[str, bytes]:
    """A byte-order mark outranks the user's word. So does the byte order that the file shows, for UTF-16."""
    proven, mark = wide_or_marked_encoding(file.read(4096))
    if proven and (mark or not given or given.startswith("utf-16")):
        return proven, mark
    return (given or ("utf-8" if _is_utf8(file) else "cp1251")).removesuffix("-sig"), mark


def _separator_and_header(head: list[str], separators: str, choice: Choice) -> tuple[str, Header]:
    """The separator is the one that gives the best header."""
    candidates = {}
    for separator in separators:
        rows: list[list[str]] = []
        with suppress(csv.Error):  # the real pass reports it, with its line
            rows.extend(islice(csv.reader(head, delimiter=separator), SEARCHED_ROWS))
        if candidate := best_candidate(rows, choice):
            candidates[separator] = candidate
    best = max(candidates, key=lambda each: candidates[each].rank, default=",")
    return best, header_of(candidates.get(best), choice)


def _line_end(head: list[str]) -> str:
    """That of the first line, unless it is the only one or ends inside a quoted cell."""
    ends = [line[len(line.rstrip("\r\n")) :] for line in head]
    if len(head) > 1 and head[0].count('"') % 2 == 0:
        return ends[0]
    return next((end for end in ("\r\n", "\n", "\r") if end in ends), "\n")


def _is_utf8(file: BinaryIO) -> bool:
    """By the whole file, as its first Cyrillic letter may come late."""
    file.seek(0)
    try:
        for _ in codecs.iterdecode(iter(lambda: file.read(MIB), b""), "utf-8"):
            pass
    except UnicodeDecodeError:
        return False
    return True
