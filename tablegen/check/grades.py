"""The rules that tie the tolerance grades together, and GOST R 71451-2024 to GOST 16093."""

from collections.abc import Iterator

from tablegen.check.rule import Verdict, between, equal, require, rule
from tablegen.load.layout import LIMITS, NUT_TOLERANCES
from tablegen.load.model import Row, Sources

# The R40 series of preferred numbers, rounded to the micrometre as the tolerance tables round it.
R40 = (
    *(34, 36, 38, 40, 42, 45, 48, 50, 53, 56, 60, 63, 67, 71, 75, 80, 85, 90, 95),
    *(100, 106, 112, 118, 125, 132, 140, 150, 160, 170, 180, 190, 200, 212, 224, 236, 250, 265, 280, 300),
    *(315, 335, 355, 375, 400, 425, 450, 475, 500, 530, 560, 600, 630, 670, 710, 750, 800, 850, 900, 950, 1000),
)
_PLACE = {number: place for place, number in enumerate(R40)}
_PLACES_PER_GRADE = 4
_PLACES_FROM_BOLT_TO_NUT = 5


@rule(
    "grade-steps",
    "Tolerances are R40 preferred numbers and grow by 4 places (1.25 times) a grade; "
    "TD2 is 5 places (1.32 times) above Td2 of its grade",
)
def grade_steps(sources: Sources) -> Iterator[Verdict]:
    for row in sources[NUT_TOLERANCES].rows:
        for grade in (4, 5, 7):
            yield from _step(row, f"TD1_{grade}", row, "TD1_6", (grade - 6) * _PLACES_PER_GRADE)
        yield from _step(row, "TD1_6", row, "TD1_5", _PLACES_PER_GRADE)
    for tolerance_class, layout in LIMITS.items():
        places = (int(tolerance_class[0]) - 6) * _PLACES_PER_GRADE
        if layout.external:
            steps = [(column, "6g", column, places) for column in ("Td", "Td2")]
        else:
            steps = [("TD1", "6H", "TD1", places), ("TD2", "6g", "Td2", places + _PLACES_FROM_BOLT_TO_NUT)]
        for column, base_class, base_column, distance in steps:
            bases = sources[LIMITS[base_class]].by_size
            for row in sources[layout].rows:
                if row.size in bases:
                    yield from _step(row, column, bases[row.size], base_column, distance)


@rule("second-hand-figures", "TD1 and EI of G from GOST 16093 equal TD1 and -es of g in GOST R 71451")
def second_hand_figures(sources: Sources) -> Iterator[Verdict]:
    confirmations = [("EI_G", "6g", "d2_es", -1), *((f"TD1_{n}", f"{n}H", "TD1", 1) for n in (4, 5, 6))]
    for column, tolerance_class, confirming, sign in confirmations:
        table = sources[LIMITS[tolerance_class]]
        printed = {row.um["P"]: sign * row.um[confirming] for row in table.rows}
        for row in sources[NUT_TOLERANCES].rows:
            if row.um["P"] in printed:
                yield equal(row, column, printed[row.um["P"]], f"by GOST R 71451 {table.layout.name} it", ("P",))


@rule(
    "position-g",
    "EI of G = 15 + 11 P, with P in millimetres",
    allowance="from 1.5 um under (P = 4.5) to 1 um over (P = 2, 5): the tables round the formula",
)
def position_g(sources: Sources) -> Iterator[Verdict]:
    for row in sources[NUT_TOLERANCES].rows:
        thousandths = 15_000 + 11 * row.um["P"]
        yield between(row, "EI_G", -((1500 - thousandths) // 1000), (thousandths + 1000) // 1000, "15 + 11 P")


def _step(row: Row, column: str, base: Row, base_column: str, places: int) -> Iterator[Verdict]:
    if column not in row.um:
        return
    place = _PLACE.get(base.um[base_column])
    if (row, column) == (base, base_column) or place is None or not 0 <= place + places < len(R40):
        yield require(row, column, row.um[column] in _PLACE, "that is no R40 preferred number")
    else:
        basis = f"{places:+} places of R40 from {base_column} of {base.layout.name}"
        yield equal(row, column, R40[place + places], basis)
