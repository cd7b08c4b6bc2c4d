"""The status, source and notes of a published row, from the source cells that it uses."""

from collections import defaultdict
from collections.abc import Iterable
from functools import cache

from tablegen.load.layout import Layout
from tablegen.load.model import Erratum, Row, Sources
from tablegen.lookup.provenance import STATUSES
from tablegen.lookup.tables import Origin

Used = tuple[Row, Iterable[str | None]]
_STATUS_OF_KIND = {"anomaly": "printed", "correction": "corrected", "reconstruction": "reconstructed"}


class Origins:
    def __init__(self, sources: Sources) -> None:
        self._errata: defaultdict[Row, list[tuple[str, Erratum]]] = defaultdict(list)
        for erratum in sources.errata:
            for cell in erratum.cells:
                self._errata[sources.tables[cell.table].by_key[cell.row]].append((cell.column, erratum))

    def of(self, *used: Used) -> Origin:
        """Each row's key counts as used, as a value under the wrong key is a wrong value."""
        kinds = {
            erratum.id: erratum.kind
            for row, columns in used
            for column, erratum in self._errata.get(row, ())
            if column in row.layout.key or column in columns
        }
        status = max(map(_STATUS_OF_KIND.__getitem__, kinds.values()), key=STATUSES.index) if kinds else "printed"
        return status, cite(*[row.layout for row, _ in used]), tuple(sorted(kinds))


@cache
def cite(*layouts: Layout) -> str:
    """Tables of one standard, such as "GOST R 71451-2024 table 11, table 12"."""
    standard = layouts[0].standard
    names = ", ".join(dict.fromkeys(layout.name for layout in layouts))
    return f"{standard.name} {names}{' (second-hand)' if standard.second_hand else ''}"
