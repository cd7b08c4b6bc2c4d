import pytest
from attrs import evolve

from tablegen.errors import TablegenError
from tablegen.pack import pack
from tablegen.pack.factor import factor
from tablegen.pack.prove import prove


def test_a_size_off_the_pattern_gets_a_row_of_its_own(dataset, irregular):
    usual, odd = pack(dataset), pack(irregular[0])
    assert [len(odd[name].rows) - len(usual[name].rows) for name in ("mr_ranges", "m_holes")] == [1, 1]


@pytest.mark.parametrize(
    ("table", "key", "column"),
    [
        ("thread_limits", (10000, 1500, "6e"), "root_min_um"),
        ("thread_limits", (10000, 1500, "4H6H"), "minor_max_um"),
        ("holes", ("M", "ordinary", 10000, 1500, "7G"), "max_um"),
        ("holes", ("M", "ductile", 10000, 1500, "6H"), "drill_um"),
        ("holes", ("MR", "titanium", 10000, 1500, "5H"), "min_um"),
    ],
)
def test_a_cell_that_no_exception_covers_is_a_clear_error(dataset, table, key, column):
    rows = [
        row._replace(**{column: getattr(row, column) + 1}) if row[: len(key)] == key else row
        for row in getattr(dataset, table)
    ]
    with pytest.raises(TablegenError, match=r"no longer fits.* d = 10000 um, P = 1500 um"):
        pack(evolve(dataset, **{table: tuple(rows)}))


def test_the_proof_notices_a_wrong_value_in_any_column(dataset):
    packed = factor(dataset)
    for table in packed.values():
        row = table.rows[10]
        for column, values in row.items():
            error = 10 if column == "rise" else 1  # holes are rounded to 10 um, so less need change no cell
            table.rows[10] = {**row, column: (values[0] - error, *values[1:])}
            with pytest.raises(TablegenError):
                prove(dataset, packed)
        table.rows[10] = row
