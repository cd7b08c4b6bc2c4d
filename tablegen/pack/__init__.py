"""Between the dataset and the controller targets: one factoring, proven to give every published cell."""

from functools import lru_cache

from tablegen.dataset.model import Dataset
from tablegen.pack.factor import factor
from tablegen.pack.layout import Packed
from tablegen.pack.prove import prove


@lru_cache(maxsize=1)
def pack(dataset: Dataset) -> Packed:
    """Raises TablegenError, naming the row, if the data breaks the pattern in a way that no exception covers."""
    packed = factor(dataset)
    prove(dataset, packed)
    return packed
