"""Stage 3: checked sources become the frozen dataset."""

from typing import Any

from tablegen import __version__
from tablegen.check import Checked
from tablegen.dataset import holes, schema, threads
from tablegen.dataset.lookup_tables import lookup_tables
from tablegen.dataset.model import Dataset, Meta, audit_digest, data_digest, signoff_summary
from tablegen.dataset.origins import Origins
from tablegen.dataset.records import records
from tablegen.errors import FindingsError

GENERATOR = f"tablegen {__version__}"


def compile_dataset(checked: Checked) -> Dataset:
    """Raises FindingsError if the check found anything."""
    if checked.findings:
        raise FindingsError(checked.findings)
    sources, origins = checked.sources, Origins(checked.sources)
    parts = {
        **records(checked),
        "sizes": (*holes.sizes(sources, origins), *threads.sizes(sources, origins)),
        "classes": (*holes.classes(sources), *threads.classes()),
        "thread_limits": threads.limits(sources, origins),
        "engagement": threads.engagement(sources, origins),
        "fits": threads.fits(sources, origins),
        "materials": holes.materials(sources, origins),
        "rise": holes.rise(sources, origins),
        "m_nut_tolerances": holes.nut_tolerances(sources, origins),
        "holes": holes.tabulated(sources, origins),
    }
    tables: dict[str, Any] = {name: tuple(rows) for name, rows in parts.items()}
    tables["holes"] += tuple(holes.derived(lookup_tables(lambda table: tables[table.name])))
    for table in schema.TABLES:  # by key, so that JSON, SQLite and CSV have one order and one digest
        tables[table.name] = tuple(sorted(tables[table.name]))
    digests = data_digest(tables), audit_digest(tables)
    meta = Meta(schema.FORMAT_VERSION, sources.version, *digests, *signoff_summary(tables["signoffs"]), GENERATOR)
    return Dataset(meta, **tables)
