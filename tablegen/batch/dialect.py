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
    proven, mark = wide_or_marked_encoding(file.read(4096))
    encoding = (proven if mark or (encoding or "").startswith("utf-16") else encoding) or proven or encoding
    encoding = (encoding or ("utf-8" if _is_utf8(file) else "cp1251")).removesuffix("-sig")
    with lines_of(file, encoding, mark) as lines:
        head = list(islice(lines, 10 * SEARCHED_ROWS))
    declared = re.fullmatch(r'"?sep=([^\w"\r\n])"?[;,\t]*[\r\n]*', head[0], re.IGNORECASE) if head else None
    preamble = head.pop(0) if declared else ""

    trials = {}
    for separator in declared[1] if declared else SEPARATORS:
        rows: list[list[str]] = []
        with suppress(csv.Error):  # the real pass reports it, with its line
            rows.extend(islice(csv.reader(head, delimiter=separator), SEARCHED_ROWS))
        if candidate := best_candidate(rows, choice):
            trials[separator] = candidate, rows
    separator = max(trials, key=lambda each: trials[each][0].rank, default=",")
    header = header_of(trials[separator][0] if trials else None, choice)
    russian = bool(_CYRILLIC.search("".join(header.cells)))
    if (
        len(header.cells) == 1
        and not declared
        and separator == ";"
        and not russian
        and not re.search("[,;]", "".join(head))
    ):
        separator = ","  # one column shows no separator, so take the usual one unless the cells forbid it
    first_line = next(line for line in head if header.cells[header.thread].splitlines()[0] in line.replace('""', '"'))
    return Dialect(
        encoding,
        mark,
        preamble,
        separator,
        head[0][len(head[0].rstrip("\r\n")) :] if not head[0].count('"') % 2 and head[1:] else _usual_line_end(head),
        first_line.rstrip("\r\n") == separator.join(map(quoted, header.cells)),
        separator == ";" or (separator != "," and russian),
    ), header


@contextmanager
def lines_of(file: BinaryIO, encoding: str, mark: bytes) -> Iterator[Iterator[str]]:
    """The lines from the start. A byte that an 8-bit code page lacks is carried through."""
    file.seek(len(mark))
    errors = "strict" if encoding.startswith("utf") else "surrogateescape"
    text = io.TextIOWrapper(file, encoding, errors, newline="")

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


def _usual_line_end(lines: list[str]) -> str:
    ends = [line[len(line.rstrip("\r\n")) :] for line in lines]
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
