"""The published tables that come from GOST 19257-73."""

from collections.abc import Iterator

from tablegen.dataset.origins import Origins, Used, cite
from tablegen.dataset.rows import ClassRow, HoleRow, MaterialRow, NutToleranceRow, RiseRow, SizeRow
from tablegen.dataset.threads import size_name
from tablegen.load import layout
from tablegen.load.layout import Kind
from tablegen.load.model import Sources
from tablegen.lookup.derivation import derive, members, method_for_materials, minor_limits
from tablegen.lookup.formulas import m_minor_offset
from tablegen.lookup.materials import DUCTILE_MATERIALS, MATERIALS
from tablegen.lookup.tables import Tables
from tablegen.lookup.tolerance_classes import M_HOLE_CLASSES, MR_NUT_CLASSES

_GROUPS = {
    "ordinary": ("Grey iron, steels other than nickel-based alloys, cast aluminium alloys and copper", "clause 1"),
    "ductile": ("The whole group of materials whose thread crest rises markedly", "appendix 2, 1.2"),
}
_TITLES = {
    "wrought-aluminium": "Wrought aluminium alloys",
    "magnesium": "Magnesium alloys",
    "brass": "Brass",
    "titanium": "Titanium alloys",
    "heat-resistant": "High-temperature steels and alloys",
    "nickel-based": "Nickel-based steels that resist corrosion and heat",
}


def sizes(sources: Sources, origins: Origins) -> Iterator[SizeRow]:
    for size, row in sources.by_size(Kind.HOLES, "ordinary").items():
        coarse = row.layout.coarse
        yield SizeRow(
            "M", size[0], size[1], size_name("M", size, coarse), coarse, True, None, None, None, *origins.of((row, ()))
        )


def classes(sources: Sources) -> Iterator[ClassRow]:
    source = cite(*(table.layout for table in sources.of(Kind.HOLES, material="ordinary")))
    return (ClassRow("M", name, "internal", "printed", source, ()) for name in M_HOLE_CLASSES)


def materials(sources: Sources, origins: Origins) -> Iterator[MaterialRow]:
    for name, (title, clause) in _GROUPS.items():
        yield MaterialRow(name, title, None, "printed", f"{layout.TAP_HOLES.name} {clause}", ())
    for name in DUCTILE_MATERIALS:
        row = sources[layout.RISE].by_key[name]
        yield MaterialRow(name, _TITLES[name], row.um["C"], *origins.of((row, ("C",))))


def rise(sources: Sources, origins: Origins) -> Iterator[RiseRow]:
    for row in sources[layout.RISE].rows:
        for column, pitch in layout.RISE_PITCHES.items():
            yield RiseRow(row.key, pitch, row.um[column], *origins.of((row, (column,))))


def nut_tolerances(sources: Sources, origins: Origins) -> Iterator[NutToleranceRow]:
    for row in sources[layout.NUT_TOLERANCES].rows:
        pitch = row.um["P"]
        for name in M_HOLE_CLASSES:
            tolerance, deviation = f"TD1_{name[-2]}", f"EI_{name[-1]}"  # EI of H is 0, and has no column
            if tolerance in row.um:
                _, source, notes = origins.of((row, (tolerance, deviation)))
                figures = m_minor_offset(pitch), row.um.get(deviation, 0), row.um[tolerance]
                yield NutToleranceRow(pitch, name, *figures, "derived", source, notes)


def tabulated(sources: Sources, origins: Origins) -> Iterator[HoleRow]:
    for material in _GROUPS:
        drills = sources.by_size(Kind.DRILLS, material)
        for size, row in sources.by_size(Kind.HOLES, material).items():
            drill = drills[size].um["drill"] if size in drills else None
            drilled: list[Used] = [(drills[size], ("drill",))] if size in drills else []
            for name, (nominal, deviation) in layout.HOLE_COLUMNS.items():
                if deviation in row.um:
                    least = row.um[nominal]
                    origin = origins.of((row, (nominal, deviation)), *drilled)
                    yield HoleRow(
                        "M", material, size[0], size[1], name, least, least + row.um[deviation], drill, *origin
                    )


def derived(data: Tables) -> Iterator[HoleRow]:
    """By the very code that the lookup module runs."""
    for profile, names, nut_classes in (("M", DUCTILE_MATERIALS, M_HOLE_CLASSES), ("MR", MATERIALS, MR_NUT_CLASSES)):
        nuts = [
            (d, pitch, name, minor)
            for size_profile, d, pitch in data.sizes
            for name in nut_classes
            if size_profile == profile and (minor := minor_limits(data, profile, d, pitch, name))
        ]
        pitches = {nut[1] for nut in nuts}
        for material in names:
            methods = {pitch: method_for_materials(data, members(material), pitch) for pitch in pitches}
            for d, pitch, name, minor in nuts:
                least, greatest, source, notes = derive(minor, methods[pitch])
                yield HoleRow._make(
                    (profile, material, d, pitch, name, least, greatest, None, "derived", source, notes)
                )
