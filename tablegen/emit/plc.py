"""IEC 61131-3 Structured Text."""

from tablegen.dataset.model import Dataset
from tablegen.emit.templating import render
from tablegen.pack import pack
from tablegen.pack.codes import NAMED_CODES


def emit(dataset: Dataset) -> dict[str, bytes]:
    packed = pack(dataset)
    # The forms that we keep to have no loop, so each search is written out step by step.
    searches = {
        profile.upper(): (_halves(len(diameters.rows)), max(diameters.column("total")))
        for profile in ("mr", "m")
        for diameters in [packed[f"{profile}_diameters"]]
    }
    text = render("plc/gost_threads.st.j2", meta=dataset.meta, codes=NAMED_CODES, packed=packed, searches=searches)
    return {"plc/gost_threads.st": text}


def _halves(count: int) -> list[int]:
    """The strides of a binary search of this many rows."""
    return [count // 2, *_halves(count - count // 2)] if count > 1 else []
