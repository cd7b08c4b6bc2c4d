import json

import pytest
from targets import changes
from targets.expected import CLASSES, MATERIALS

from tablegen.emit import json_data


@pytest.fixture(scope="session", params=["irregular", "added_size", "few_sizes", "errata_everywhere"])
def changed(request, dataset):
    """A changed dataset, its JSON, and a question that it no longer answers."""
    other = getattr(changes, request.param)(dataset)
    removed = "m", *changes.REMOVED, CLASSES["6H"], MATERIALS["ordinary"]
    return other, json.loads(json_data.emit(other)[json_data.JSON_FILE]), removed
