"""Limits, fits and lengths of engagement of MR threads (GOST R 71451-2024)."""

from typing import NamedTuple, Optional

from .caching import cached
from .catalogue import MR_STANDARD, NOT_FOR_NEW_DESIGNS, classes, missing_class, mr_pitch
from .designations import Designation, Query, parse
from .errors import ArgumentError, DesignationError
from .provenance import RECONSTRUCTED, STATUSES
from .tables import tables
from .units import Number, millimetres, scaled

_LIMITS_CLAUSE = f"{MR_STANDARD} 4.22"


class Diameter(NamedTuple):
    nominal_um: int
    min_um: int
    max_um: Optional[int]
    """None for the major diameter of a nut, which has no upper limit (4.8)."""


class Limits(NamedTuple):
    designation: Designation
    major: Diameter
    pitch_diameter: Diameter
    minor: Diameter
    root: Optional[Diameter]
    """None for a nut."""
    for_new_designs: bool
    status: str
    source: str
    notes: tuple[str, ...]
    clause: str
    advice: tuple[str, ...]


class Fit(NamedTuple):
    designation: Designation
    internal: Limits
    external: Limits
    min_clearance_um: int
    max_clearance_um: int
    """Both are on the pitch diameter."""
    recommended: bool
    status: str
    source: str
    notes: tuple[str, ...]
    clause: str
    advice: tuple[str, ...]


class Engagement(NamedTuple):
    """S is up to `short_max_um` and N up to `normal_max_um`, both inclusive. L is longer."""

    short_max_um: int
    normal_max_um: int
    status: str
    source: str
    notes: tuple[str, ...]
    clause: str


@cached
def limits(designation: Query) -> Limits:
    """The limits of an MR thread of one class, such as "MR10-6e"."""
    thread = parse(designation)
    data = tables()
    profile, d, pitch, internal, external = thread[:5]
    name = internal or external
    row = data.limits.get((d, pitch, name)) if pitch and name and profile == "MR" else None
    if row is None or pitch is None or (internal and external):
        raise _refusal(thread)
    major, pitch_diameter, minor, root, origin = row
    status, source, notes = data.origins[origin]
    for_new_designs = data.sizes["MR", d, pitch][0]
    advice: tuple[str, ...] = () if for_new_designs else (NOT_FOR_NEW_DESIGNS,)
    if status == "reconstructed":
        advice += (RECONSTRUCTED,)
    if thread.length_um and (group := engagement_group(thread)) != thread.engagement:
        advice += (f"By table 4, {millimetres(thread.length_um)} mm is group {group}, not {thread.engagement}.",)
    zone = Diameter._make
    diameters = zone(major), zone(pitch_diameter), zone(minor), root and zone(root)
    return Limits._make((thread, *diameters, for_new_designs, status, source, notes, _LIMITS_CLAUSE, advice))


def _refusal(thread: Designation) -> Exception:
    if thread.tolerance_class is None and thread.profile == "MR":
        return DesignationError(f"{thread} has no class; add one of {', '.join(classes(thread))}")
    mr_pitch(thread, "limits")
    if thread.internal and thread.external:
        return DesignationError(f"{thread} is a fit; give one class, or call fit()")
    return missing_class(thread, str(thread.tolerance_class))


@cached
def fit(designation: Query) -> Fit:
    """Both members of a fit such as "MR10-5H6H/6e", and its clearance."""
    thread = parse(designation)
    if not (thread.internal and thread.external):
        raise DesignationError(f"{thread} is no fit; give the nut's class over the bolt's, as in MR10-5H6H/6e")
    mr_pitch(thread, "limits")
    nut, bolt = limits(thread._replace(external=None)), limits(thread._replace(internal=None))
    pairs = [
        pair
        for pair, (least, greatest) in tables().fits.items()
        if (least or 0) <= thread.d_um <= (greatest or thread.d_um)
    ]
    recommended = (thread.internal, thread.external) in pairs
    advice = nut.advice
    if not recommended:
        advice += (f"At this diameter table 3 recommends only {', '.join(map('/'.join, pairs))}.",)
    assert nut.pitch_diameter.max_um is not None and bolt.pitch_diameter.max_um is not None
    return Fit(
        thread,
        nut,
        bolt,
        nut.pitch_diameter.min_um - bolt.pitch_diameter.max_um,
        nut.pitch_diameter.max_um - bolt.pitch_diameter.min_um,
        recommended,
        max(nut.status, bolt.status, key=STATUSES.index),
        f"{nut.source}; {bolt.source}",
        tuple(sorted({*nut.notes, *bolt.notes})),
        f"{MR_STANDARD} 4.7 (table 3) and 4.19",
        advice,
    )


def engagement(designation: Query) -> Engagement:
    """The bounds of the groups S, N and L for a size."""
    thread = parse(designation)
    pitch = mr_pitch(thread, "lengths of engagement")
    [(short, normal, origin)] = [
        row
        for (row_pitch, least, greatest), row in tables().engagement.items()
        if row_pitch == pitch and least <= thread.d_um <= greatest
    ]
    return Engagement(short, normal, *tables().origins[origin], f"{MR_STANDARD} 4.11")


def engagement_group(designation: Query, length_um: Optional[Number] = None) -> str:
    """S, N or L, by 4.11 and table 4. The length may also come from the designation: "MR10-6e-L(30)"."""
    thread = parse(designation)
    bounds = engagement(thread)
    length = thread.length_um if length_um is None else scaled(length_um, 0, "length_um")
    if not length:
        raise ArgumentError("give the length of engagement as length_um, above 0")
    return "S" if length <= bounds.short_max_um else "N" if length <= bounds.normal_max_um else "L"
