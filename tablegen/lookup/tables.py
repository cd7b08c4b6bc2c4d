"""The shape of the compiled data. It is private, and is loaded on first use to keep the import quick."""

from functools import cache
from typing import NamedTuple, Optional

Notes = tuple[str, ...]
Origin = tuple[str, str, Notes]
"""Status, source and notes."""
Zone = tuple[int, int, Optional[int]]
"""Nominal, least and greatest diameter."""


class Meta(NamedTuple):
    """Which data this module holds."""

    format_version: int
    dataset_version: str
    data_digest: str
    signoff: str
    """`unsigned`, `partial` or `signed`: how many of the source tables a person has signed off."""
    provenance: str


class Erratum(NamedTuple):
    id: str
    kind: str
    summary: str


class Tables(NamedTuple):
    origins: tuple[Origin, ...]
    coarse: dict[int, int]
    """The coarse pitch by diameter."""
    sizes: dict[tuple[str, int, int], tuple[bool, int]]
    """Profile, d, P: whether it is for new designs, origin."""
    limits: dict[tuple[int, int, str], tuple[Zone, Zone, Zone, Optional[Zone], int]]
    """d, P, class: major, pitch, minor and root diameter, origin."""
    holes: dict[tuple[str, int, int, str], tuple[int, int, Optional[int], int]]
    """Material, d, P, class of an M thread: least and greatest hole, drill, origin."""
    nut_minor: dict[tuple[int, str], tuple[int, int, int]]
    """P, class of an M thread: d minus the least and the greatest D1, origin."""
    rise_factors: dict[str, int]
    """C in thousandths by material."""
    rises: dict[tuple[str, int], tuple[int, int]]
    """Material, P: A, origin."""
    engagement: dict[tuple[int, int, int], tuple[int, int, int]]
    """P, least and greatest d: the longest S and N, origin."""
    fits: dict[tuple[str, str], tuple[Optional[int], Optional[int]]]
    """Internal and external class: least and greatest d."""
    errata: dict[str, tuple[str, str]]
    """Kind and summary by id."""


@cache
def tables() -> Tables:
    from ._data import TABLES

    return TABLES


def meta() -> Meta:
    """The versions, the digest and the sign-off state of the data."""
    from ._data import META

    return META
