"""The JSON dataset and the audit record, a row a line."""

import json
from collections.abc import Iterable

from tablegen.dataset import schema
from tablegen.dataset.model import Dataset
from tablegen.emit.cells import spelt

JSON_FILE = "gost_threads.json"
AUDIT_FILE = "audit.json"

_encode = json.JSONEncoder().encode


def emit(dataset: Dataset) -> dict[str, bytes]:
    return {JSON_FILE: _document(dataset, schema.TABLES), AUDIT_FILE: _document(dataset, schema.AUDIT_TABLES)}


def _document(dataset: Dataset, tables: Iterable[schema.Published]) -> bytes:
    parts = [f'"meta": {_encode(dataset.meta._asdict())}']
    for table in tables:
        line = "\n{" + ", ".join(f'"{name}": %s' for name in table.columns) + "}"
        rows = spelt(dataset[table], lambda value: str(value) if type(value) is int else _encode(value))
        parts.append(f'"{table.name}": [' + ",".join(map(line.__mod__, rows)) + "\n]")
    return ("{\n" + ",\n".join(parts) + "\n}\n").encode()
