"""Reads the errata of one standard."""

import re
from pathlib import Path

from tablegen.load.document import Section, one_line, read_document, written
from tablegen.load.layout import LAYOUTS, Layout, Standard
from tablegen.load.model import ERRATUM_KINDS, Erratum, ErratumCell, RejectedLine
from tablegen.load.tables import read_line_number, read_value

ERRATA_FILE = "errata.toml"
_ID = re.compile(r"[A-Za-z0-9][A-Za-z0-9._-]{0,63}")


def read_errata(path: Path, standard: Standard) -> list[Erratum]:
    document = read_document(path, ["erratum"])
    return [_read_erratum(section, standard) for section in document.sections("erratum")]


def _read_erratum(section: Section, standard: Standard) -> Erratum:
    section.allow(["id", "kind", "rule", "summary", "evidence", "cells", "lines"])
    kind = section.get("kind", str)
    if kind not in ERRATUM_KINDS:
        raise section.error(f"kind is {written(kind)}; write one of {', '.join(ERRATUM_KINDS)}", "kind")
    subject = "lines" if kind == "rejection" else "cells"
    section.allow(["id", "kind", "summary", "evidence", subject] + ["rule"] * (kind == "anomaly"))
    if not _ID.fullmatch(section.get("id", str)):
        raise section.error("write an id of at most 64 Latin letters, digits, dots and hyphens", "id")
    items = range(len(section.get(subject, list)))
    if not items:
        raise section.error(f"{subject} is empty; list what the erratum covers", subject)
    return Erratum(
        id=section.get("id", str),
        kind=kind,
        summary=section.prose("summary"),
        evidence=section.prose("evidence"),
        rule=section.get("rule", str) if "rule" in section.data else None,
        cells=tuple(_read_cell(section, index, standard) for index in items if subject == "cells"),
        lines=tuple(_read_line(section, index, standard) for index in items if subject == "lines"),
        standard=standard.name,
        path=section.path,
        file_line=section.line() or 1,
    )


def _read_cell(section: Section, index: int, standard: Standard) -> ErratumCell:
    names = ("table", "row", "column", "line", "reads", "adopted")
    stem, row, column, line, reads, adopted = section.row("cells", index, names)
    try:
        layout = _layout(standard, stem)
        if one_line("column", column) not in layout.column:
            raise ValueError(f"{stem} has no column {written(column)}; write one of {', '.join(layout.column)}")
        return ErratumCell(
            layout.id,
            one_line("row", row),
            column,
            read_line_number(line),
            one_line("reads", reads),
            read_value(layout.column[column], adopted),
            section.line("cells", index) or 1,
        )
    except ValueError as error:
        raise section.error(str(error), "cells", index) from error


def _read_line(section: Section, index: int, standard: Standard) -> RejectedLine:
    stem, line, reads = section.row("lines", index, ("table", "line", "reads"))
    try:
        text_line = read_line_number(line)
        if text_line is None:
            raise ValueError("write the number of the rejected line")
        return RejectedLine(_layout(standard, stem).id, text_line, one_line("reads", reads))
    except ValueError as error:
        raise section.error(str(error), "lines", index) from error


def _layout(standard: Standard, stem: object) -> Layout:
    layouts = {layout.stem: layout for layout in LAYOUTS if layout.standard is standard}
    if isinstance(stem, str) and stem in layouts:
        return layouts[stem]
    raise ValueError(f"{standard.name} has no table {written(stem)}; write one of {', '.join(layouts)}")
