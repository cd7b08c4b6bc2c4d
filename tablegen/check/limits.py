"""The rules of tables 5-12 of GOST R 71451-2024."""

from collections.abc import Iterator
from functools import cache

from tablegen.check.engagement import engagement_rows
from tablegen.check.rule import Verdict, agree, between, equal, require, rule
from tablegen.load.layout import LIMITS, Kind, Zone
from tablegen.load.model import Row, Sources
from tablegen.lookup.formulas import TRIANGLE_HEIGHT_MILLIONTHS


def zones(sources: Sources, *diameters: str) -> Iterator[tuple[Row, Zone]]:
    """The tolerance zones of these diameters, but for those that hold a dash."""
    for table in sources.of(Kind.LIMITS):
        for name, zone in table.layout.zones.items():
            if name in diameters:
                columns = {zone.upper or zone.lower, zone.lower, zone.width or zone.lower}
                yield from ((row, zone) for row in table.rows if columns <= row.um.keys())


def _nominals(sources: Sources, *diameters: str) -> Iterator[tuple[str, Row, str]]:
    for table in sources.of(Kind.LIMITS):
        for name, zone in table.layout.zones.items():
            if name in diameters:
                yield from ((name, row, zone.nominal) for row in table.rows)


@rule("tolerance-width", "T = es - ei, and T = ES - EI")
def tolerance_width(sources: Sources) -> Iterator[Verdict]:
    for row, zone in zones(sources, "major", "pitch_diameter", "minor", "root"):
        if zone.upper and zone.width:
            width = row.um[zone.upper] - row.um[zone.lower]
            yield equal(row, zone.width, width, f"{zone.upper} - {zone.lower}", (zone.upper, zone.lower))


@rule("pitch-diameter", "d2 = d - 0.6495 P", allowance="0.5 um, for rounding")
def pitch_diameter(sources: Sources) -> Iterator[Verdict]:
    for _, row, column in _nominals(sources, "pitch_diameter"):
        d, pitch = row.size
        low, high = _whole(6495 * pitch - 5000, 6495 * pitch + 5000, 10_000)
        yield between(row, column, d - high, d - low, "d - 0.6495 P", ("P", row.layout.key[0]))


@rule(
    "minor-diameters",
    "d1 = D1 = d - 9H/8 and d3 = d - 4H/3, where H = 0.866025 P",
    allowance="d1 up to 2.5 um under, d3 from 0.2 um over to 1.6 um under: the standard rounds mostly down",
)
def minor_diameters(sources: Sources) -> Iterator[Verdict]:
    for name, row, column in _nominals(sources, "minor", "root"):
        d, pitch = row.size
        height = TRIANGLE_HEIGHT_MILLIONTHS * pitch
        if name == "minor":
            low, high = _whole(9 * height, 9 * height + 8 * 2_500_000, 8 * 10**6)
        else:
            low, high = _whole(4 * height - 3 * 200_000, 4 * height + 3 * 1_600_000, 3 * 10**6)
        yield between(row, column, d - high, d - low, "d - 9H/8" if name == "minor" else "d - 4H/3")


@rule("diameter-offsets", "d - d2, d - d1 and d - d3 depend on the pitch alone, in all of tables 5-12")
def diameter_offsets(sources: Sources) -> Iterator[Verdict]:
    for diameter in ("pitch_diameter", "minor", "root"):
        yield from agree((row.size[1], row, column, row.size[0]) for _, row, column in _nominals(sources, diameter))


@rule("diameter-order", "0 < d3 < d1 < d2 < d")
def diameter_order(sources: Sources) -> Iterator[Verdict]:
    for table in sources.of(Kind.LIMITS):
        columns = [zone.nominal for name, zone in table.layout.zones.items() if name != "major"]
        for row in table.rows:
            above = row.size[0]
            for column in columns:
                yield between(row, column, 1, above - 1, "the diameter outside it")
                above = row.um[column]


@rule(
    "fundamental-deviation",
    "es depends on the position and the pitch alone, for every diameter of a row; it is 0 for h, as EI is for H",
)
def fundamental_deviation(sources: Sources) -> Iterator[Verdict]:
    cells = []
    for row, zone in zones(sources, "major", "pitch_diameter", "minor", "root"):
        position = row.layout.tolerance_class[1]
        column = zone.upper if zone.upper and position != "H" else zone.lower
        if position in "hH":
            yield equal(row, column, 0, "the fundamental deviation of h and H")
        else:
            cells.append(((position, row.size[1]), row, column, 0))
    yield from agree(cells)


@rule("crest-tolerance", "Td and TD1 depend on the grade and the pitch alone")
def crest_tolerance(sources: Sources) -> Iterator[Verdict]:
    yield from agree(
        ((zone.width, row.layout.tolerance_class[0], row.size[1]), row, zone.width, 0)
        for row, zone in zones(sources, "major", "minor")
        if zone.width in ("Td", "TD1")
    )


@rule("pitch-diameter-tolerance", "Td2, TD2 and Td3 depend on the grade, the pitch and the diameter range of table 4")
def pitch_diameter_tolerance(sources: Sources) -> Iterator[Verdict]:
    ranges = engagement_rows(sources)
    yield from agree(
        ((zone.width, row.layout.tolerance_class[0], ranges[row.size][0]), row, zone.width, 0)
        for row, zone in zones(sources, "pitch_diameter", "root")
        if zone.width and ranges[row.size]
    )


@rule(
    "root-tolerance",
    "Td1 = Td3 = Td2 plus a constant per pitch, which is about 0.073 P",
    allowance="the constant is from 0.75 um under 0.073 P to 0.25 um over: the standard rounds mostly down",
)
def root_tolerance(sources: Sources) -> Iterator[Verdict]:
    rows = [row for row, _ in zones(sources, "root") if "Td2" in row.um]
    yield from agree(((row.size[1], row, "Td1_Td3", row.um["Td2"]) for row in rows), also=("Td2",))
    for row in rows:
        low, high = _whole(73 * row.size[1] - 750, 73 * row.size[1] + 250, 1000)
        yield between(row, "Td1_Td3", row.um["Td2"] + low, row.um["Td2"] + high, "Td2 + 0.073 P")


@rule("no-interference", "No external thread is larger than any internal thread of its size, on any diameter")
def no_interference(sources: Sources) -> Iterator[Verdict]:
    nuts = [sources[layout] for layout in LIMITS.values() if not layout.external]
    for diameter in ("major", "pitch_diameter", "minor"):
        smallest: dict[tuple[int, int], int] = {}
        for table in nuts:
            zone = table.layout.zones[diameter]
            for row in table.rows:
                least = row.um[zone.nominal] + row.um[zone.lower]
                smallest[row.size] = min(least, smallest.get(row.size, least))
        for row, zone in zones(sources, diameter):
            if row.layout.external and zone.upper and row.size in smallest:
                clear = row.um[zone.nominal] + row.um[zone.upper] <= smallest[row.size]
                yield require(row, zone.upper, clear, "with it the bolt is larger than a nut of this size")


@cache
def _whole(low: int, high: int, denominator: int) -> tuple[int, int]:
    """The least and the greatest whole number between two fractions."""
    return -(-low // denominator), high // denominator
