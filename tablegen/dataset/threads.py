"""The published tables that come from GOST R 71451-2024."""

from collections.abc import Iterator

from tablegen.check.engagement import least_diameter
from tablegen.dataset.origins import Origins, Used, cite
from tablegen.dataset.rows import ClassRow, EngagementRow, FitRow, LimitsRow, SizeRow
from tablegen.load import layout
from tablegen.load.layout import LIMITS
from tablegen.load.model import Row, Size, Sources
from tablegen.lookup.tolerance_classes import MR_CLASSES
from tablegen.lookup.units import millimetres


def size_name(profile: str, size: Size, coarse: bool) -> str:
    return f"{profile}{millimetres(size[0])}" + ("" if coarse else f"x{millimetres(size[1])}")


def sizes(sources: Sources, origins: Origins) -> Iterator[SizeRow]:
    for row in sources[LIMITS["6g"]].rows:
        coarse = layout.COARSE_MARK in row.words["mark"]
        yield SizeRow(
            "MR",
            row.um["d"],
            row.um["P"],
            size_name("MR", row.size, coarse),
            coarse,
            layout.NOT_FOR_NEW_DESIGNS_MARK not in row.words["mark"],
            row.um["d2"],
            row.um["d1"],
            row.um["d3"],
            *origins.of((row, ("mark", "d2", "d1", "d3"))),
        )


def classes() -> Iterator[ClassRow]:
    for name in MR_CLASSES:
        side = "external" if name.islower() else "internal"
        yield ClassRow("MR", name, side, "printed", cite(LIMITS[name[:2]], LIMITS[name[-2:]]), ())


def limits(sources: Sources, origins: Origins) -> Iterator[LimitsRow]:
    """By 4.7, the second part of a class is for the crest (d or D1), and the first for all else."""
    for size in sources[LIMITS["6g"]].by_size:
        rows = {name: sources[table].by_size[size] for name, table in LIMITS.items()}
        for name in MR_CLASSES:
            first, second = rows[name[:2]], rows[name[-2:]]
            if first.layout.zones["pitch_diameter"].lower not in first.um:  # a dash
                continue
            crest = "major" if first.layout.external else "minor"
            used: list[Used] = [(first, ())]
            values: list[int | None] = []
            for diameter in ("major", "pitch_diameter", "minor", "root"):
                row = second if diameter == crest else first
                if name == "4g" and diameter == crest:
                    values += _major_of_4g(first, rows["4h"], used)
                elif zone := row.layout.zones.get(diameter):
                    nominal = row.um[zone.nominal]
                    values += (nominal + row.um[zone.lower], nominal + row.um[zone.upper] if zone.upper else None)
                    used.append((row, (zone.nominal, zone.lower, zone.upper)))
                else:
                    values += None, None
            yield LimitsRow._make((*size, name, "MR", *values, *origins.of(*used)))


def _major_of_4g(row: Row, row_of_4h: Row, used: list[Used]) -> tuple[int, int]:
    """Table 5 prints no limits for d. They are its es, with the Td of grade 4 from table 6."""
    used.append((row_of_4h, ("Td",)))
    greatest = row.um["d"] + row.um["d2_es"]
    return greatest - row_of_4h.um["Td"], greatest


def engagement(sources: Sources, origins: Origins) -> Iterator[EngagementRow]:
    for row in sources[layout.ENGAGEMENT].rows:
        least = least_diameter(row)
        origin = origins.of((row, row.layout.column))
        yield EngagementRow(row.um["P"], least, row.um["d_upto"], row.um["S_upto"], row.um["N_upto"], *origin)


def fits(sources: Sources, origins: Origins) -> Iterator[FitRow]:
    for row in sources[layout.FITS].rows:
        origin = origins.of((row, row.layout.column))
        for external in row.listed("external"):
            for internal in row.listed("internal"):
                yield FitRow(internal, external, row.um.get("d_min"), row.um.get("d_max"), *origin)
