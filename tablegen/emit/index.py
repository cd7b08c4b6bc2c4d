"""Every artifact. `build`, `verify` and SHA256SUMS cover whatever these emitters return."""

from collections.abc import Callable, Iterable

from tablegen.dataset.model import Dataset
from tablegen.emit import c, csv_package, descriptions, json_data, linuxcnc, plc, python, report, sqlite
from tablegen.emit.aside import aside

Emitter = Callable[[Dataset], dict[str, bytes]]

# Two groups that take about as long as each other, and run side by side.
EMITTERS = (json_data.emit, csv_package.emit, c.emit, plc.emit, linuxcnc.emit)
EMITTERS_ASIDE = (sqlite.emit, report.emit, python.emit, descriptions.emit)


def render_all(dataset: Dataset) -> dict[str, bytes]:
    """The content of each file, by its path in the output folder."""
    with aside(lambda: _render(dataset, EMITTERS_ASIDE)) as others:
        return _render(dataset, EMITTERS) | others()


def _render(dataset: Dataset, emitters: Iterable[Emitter]) -> dict[str, bytes]:
    return {name: content for emit in emitters for name, content in emit(dataset).items()}
