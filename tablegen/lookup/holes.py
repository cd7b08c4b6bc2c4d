"""Holes before tapping (GOST 19257-73), for M and MR nuts in any material."""

from collections.abc import Iterable
from typing import NamedTuple, Optional, Union

from .caching import cached
from .catalogue import HOLE_STANDARD, NOT_FOR_NEW_DESIGNS, classes, known_pitch, missing_class
from .derivation import Method, derive, members, method_for_factor, method_for_materials, minor_limits
from .designations import Designation, Query, parse
from .errors import DesignationError, MaterialError
from .materials import DUCTILE_MATERIALS, material_name
from .provenance import RECONSTRUCTED
from .tables import tables
from .units import Number, millimetres, scaled, unscaled

_TABLE_CLAUSES = {
    "ordinary": f"{HOLE_STANDARD} 2 and 3",
    "ductile": f"{HOLE_STANDARD} appendix 2, 2.6 and 2.8",
}
_FIRST_PARTS = f"Confirm the limits on the first 3 to 5 parts of a batch ({HOLE_STANDARD} appendix 2, 2.7)."
_OWN_MINOR = "The hole follows from MR's own D1. The holes and drills for the M profile are too small for it."
_UNLISTED = "The tables end at 200 mm, so it is not checked that this diameter and pitch are a standard pair."


class Hole(NamedTuple):
    designation: Designation
    material: str
    """One of `MATERIALS`, several joined by "+", or "C=" and the caller's factor."""
    min_um: int
    max_um: int
    drill_um: Optional[int]
    """None where the standard gives no drill, as for every derived hole."""
    status: str
    source: str
    notes: tuple[str, ...]
    clause: str
    advice: tuple[str, ...]


def hole(
    designation: Query,
    material: Union[str, Iterable[str]] = "ordinary",
    *,
    rise_factor: Optional[Number] = None,
) -> Hole:
    """The hole to make before tapping a nut, such as "M10-6H". For a fit, that of its nut.

    `material` is a name, or several (a list, or joined by "+") for one hole that suits them all.
    `rise_factor` is your own constant C, found by trial, in place of a material.
    """
    if rise_factor is not None:
        if material != "ordinary":
            raise MaterialError("give a material or a rise_factor, not both")
        return _hole(designation, scaled(rise_factor, 6, "rise_factor"))
    if isinstance(material, str) and "+" in material:
        material = material.split("+")
    if isinstance(material, str) or not isinstance(material, Iterable):
        return _hole(designation, material_name(material))
    names = {material_name(name) for name in material}
    if not names or ("ordinary" in names and len(names) > 1):
        raise MaterialError(f"a group is one or more of {', '.join(DUCTILE_MATERIALS)}; ordinary has no rise")
    group = {member for name in names for member in members(name)}
    return _hole(designation, tuple(name for name in DUCTILE_MATERIALS if name in group) or "ordinary")


@cached
def _hole(designation: Query, material: Union[str, tuple[str, ...], int]) -> Hole:
    thread, data = parse(designation), tables()
    if thread.internal is None:
        lack = "is an external thread, which has no hole" if thread.external else "has no class"
        nuts = ", ".join(name for name in classes(thread) if name.isupper())
        raise DesignationError(f"{thread} {lack}; give a nut's class: {nuts}")
    key = (thread.d_um, known_pitch(thread), thread.internal)
    if isinstance(material, str) and thread.profile == "M" and (material, *key) in data.holes:
        least, greatest, drill, origin = data.holes[(material, *key)]
        found = Hole(thread, material, least, greatest, drill, *data.origins[origin], _TABLE_CLAUSES[material], ())
    else:
        found = _derived(thread, key, material)
    return found._replace(advice=tuple(_advice(found, key[1])))


def _derived(thread: Designation, key: tuple[int, int, str], material: Union[str, tuple[str, ...], int]) -> Hole:
    _, pitch, tolerance_class = key
    minor = minor_limits(tables(), thread.profile, *key)
    if minor is None:
        raise missing_class(thread, tolerance_class)
    if isinstance(material, int):
        name, method = f"C={unscaled(material, 6)}", method_for_factor(material, pitch)
    elif isinstance(material, str):
        name, method = material, _method(members(material), pitch)
    else:
        name, method = "+".join(material), _method(material, pitch)
    least, greatest, source, notes = derive(minor, method)
    if greatest <= least:
        raise MaterialError(
            f"{thread} with {name}: the rise leaves no tolerance, as the hole would run from "
            f"{millimetres(least)} to {millimetres(greatest)} mm; give a smaller C or a coarser class"
        )
    if greatest >= thread.d_um:
        raise MaterialError(f"{thread} with {name}: the hole would be as large as the thread; give a smaller C")
    return Hole(thread, name, least, greatest, None, "derived", source, notes, method.clause, ())


@cached
def _method(materials: tuple[str, ...], pitch: int) -> Method:
    return method_for_materials(tables(), materials, pitch)


def _advice(found: Hole, pitch: int) -> Iterable[str]:
    thread, drill = found.designation, found.drill_um
    if drill is not None and drill < found.min_um:
        yield f"The drill is {millimetres(found.min_um - drill)} mm under the smallest hole. Measure what it cuts."
    if drill is not None and drill > found.max_um:
        yield f"The drill is {millimetres(drill - found.max_um)} mm over the largest hole. Choose a smaller one."
    if any(tables().errata[note][0] == "reconstruction" for note in found.notes):
        yield RECONSTRUCTED
    size = tables().sizes.get((thread.profile, thread.d_um, pitch))
    if size is None:
        yield _UNLISTED
    elif not size[0]:
        yield NOT_FOR_NEW_DESIGNS
    if thread.profile == "MR":
        yield _OWN_MINOR
    if found.material != "ordinary":
        yield _FIRST_PARTS
