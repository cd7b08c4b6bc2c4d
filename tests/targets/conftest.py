import json

import pytest
from attrs import evolve

from tablegen.emit import json_data


@pytest.fixture(scope="session")
def irregular(dataset):
    """The dataset with one size off its pitch's pattern in each standard, odd statuses, and a size removed."""

    def hole(row):
        if row[:4] == ("M", "ordinary", 30000, 2000):
            return row._replace(min_um=row.min_um + 10, max_um=row.max_um + 10, drill_um=None, status="corrected")
        return row

    def limits(row):
        if row[:2] == (30000, 2000) and row.tolerance_class in ("5H", "5H6H"):
            return row._replace(pitch_diameter_max_um=row.pitch_diameter_max_um + 300, status="reconstructed")
        return row

    changed = evolve(
        dataset,
        sizes=tuple(row for row in dataset.sizes if row[:3] != ("M", 105000, 3000)),
        holes=tuple(hole(row) for row in dataset.holes if (row.d_um, row.pitch_um) != (105000, 3000)),
        thread_limits=tuple(map(limits, dataset.thread_limits)),
    )
    return changed, json.loads(json_data.emit(changed)[json_data.JSON_FILE])
