"""O-word subroutines for LinuxCNC, a file for each."""

from textwrap import wrap

from tablegen.dataset.model import Dataset
from tablegen.emit.templating import render
from tablegen.pack import pack
from tablegen.pack.codes import NAMED_CODES

_SUBROUTINES = ("gt_names", "gt_mr_limits", "gt_mr_hole", "gt_m_hole", "gt_derive", "example")
# A table has no array to live in, so a line of it is loaded into the local parameters #7 to #30.
_FIRST_PARAMETER, _VALUES_PER_LINE = 7, 24


def emit(dataset: Dataset) -> dict[str, bytes]:
    packed = pack(dataset)
    shared = {"meta": dataset.meta, "codes": NAMED_CODES, "comment": _comment}
    files = {name: render(f"linuxcnc/{name}.ngc.j2", **shared) for name in _SUBROUTINES}
    for profile in ("mr", "m"):
        count = len(packed[f"{profile}_diameters"].rows)
        files[f"gt_{profile}_find"] = render("linuxcnc/find.ngc.j2", p=profile, count=count, **shared)
    for table in packed.values():
        starts, width = {}, 0
        for column, parts in table.widths.items():
            starts[column], width = width, width + parts
        values = [value for row in table.rows for column in starts for value in row[column]]
        per_line = _VALUES_PER_LINE // width
        lines = [values[start : start + per_line * width] for start in range(0, len(values), per_line * width)]
        layout = {"starts": starts, "width": width, "per_line": per_line, "lines": lines, "first": _FIRST_PARAMETER}
        files[f"gt_{table.name}"] = render("linuxcnc/table.ngc.j2", table=table, **layout, **shared)
    return {f"linuxcnc/{name}.ngc": content for name, content in files.items()}


def _comment(text: str) -> str:
    """After a semicolon, brackets and words such as msg mean nothing to the interpreter."""
    return "\n".join(wrap(text, 110, initial_indent="; ", subsequent_indent="; "))
