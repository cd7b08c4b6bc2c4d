"""Which sizes, classes and errata there are, and the refusals for what is not there."""

from .caching import cached
from .designations import Designation, Query, parse
from .errors import ArgumentError, NotInStandardError
from .tables import Erratum, tables
from .tolerance_classes import M_HOLE_CLASSES, MR_CLASSES
from .units import millimetres

MR_STANDARD = "GOST R 71451-2024"
HOLE_STANDARD = "GOST 19257-73"
LARGEST_TABULATED_UM = 200_000
LARGEST_M_UM = 600_000
"""Where GOST 16093 and GOST 24705, which the note under table 2 of GOST 19257 points to, end."""
NOT_FOR_NEW_DESIGNS = f"This size is not for new designs ({MR_STANDARD}, note 1 to tables 5-12)."


@cached
def sizes(profile: str = "MR") -> tuple[Designation, ...]:
    """The tabulated sizes of the M or MR profile, by diameter and pitch."""
    if profile not in ("M", "MR"):
        raise ArgumentError(f"there is no profile {profile!r}; give M or MR")
    return tuple(Designation(*key) for key in tables().sizes if key[0] == profile)


def classes(designation: Query) -> tuple[str, ...]:
    """The classes that a size has: with limits for MR, and with holes for M."""
    thread = parse(designation)
    pitch = known_pitch(thread)
    if thread.profile == "MR":
        return tuple(name for name in MR_CLASSES if (thread.d_um, pitch, name) in tables().limits)
    return tuple(name for name in M_HOLE_CLASSES if (pitch, name) in tables().nut_minor)


def erratum(id: str) -> Erratum:
    """What an id in the `notes` of a result stands for."""
    if id not in tables().errata:
        raise ArgumentError(f"there is no erratum {id!r}; give an id from the notes of a result")
    return Erratum(id, *tables().errata[id])


def known_pitch(thread: Designation) -> int:
    """The pitch of a size that the standards cover. Any other size is refused."""
    data = tables()
    if thread.pitch_um is not None and (thread.profile, thread.d_um, thread.pitch_um) in data.sizes:
        return thread.pitch_um
    if thread.profile == "M" and LARGEST_TABULATED_UM < thread.d_um <= LARGEST_M_UM:
        pitches = sorted({pitch for pitch, _ in data.nut_minor})
        if thread.pitch_um is not None and thread.pitch_um in pitches:
            return thread.pitch_um
        known = ", ".join(map(millimetres, pitches))
        raise NotInStandardError(f"{thread.size}: over 200 mm, give one of the pitches {known}")
    standard = MR_STANDARD if thread.profile == "MR" else HOLE_STANDARD
    nearest = ", ".join(size.size for size in _neighbours(thread))
    raise NotInStandardError(f"{thread.size} is not in {standard}; the nearest sizes are {nearest}")


def mr_pitch(thread: Designation, subject: str) -> int:
    if thread.profile != "MR":
        raise NotInStandardError(
            f"{thread}: we hold no {subject} for the M profile, only its holes. {MR_STANDARD} gives "
            f"them for MR, which is another profile; if that is meant, ask for {thread._replace(profile='MR')}"
        )
    return known_pitch(thread)


def missing_class(thread: Designation, name: str) -> NotInStandardError:
    known = classes(thread)
    case = f" ({name.swapcase()} is another class: capitals mean a nut)" if name.swapcase() in known else ""
    return NotInStandardError(f"{thread.size} has no class {name}{case}; its classes are {', '.join(known)}")


def _neighbours(thread: Designation) -> list[Designation]:
    """The other pitches of the diameter, and the closest size of the same kind on either side."""
    listed = sizes(thread.profile)
    own = [size for size in listed if size.d_um == thread.d_um]
    below = [size for size in reversed(listed) if size.d_um < thread.d_um]
    above = [size for size in listed if size.d_um > thread.d_um]
    found = list(own)
    for side in (below, above):
        nearest = [size for size in side if size.d_um == side[0].d_um]
        alike = [size for size in nearest if (size.coarse if thread.coarse else size.pitch_um == thread.pitch_um)]
        found += alike or ([] if own else nearest)
    return sorted(found)
