"""The two promises: programs written against a release keep working, and stored sources keep opening."""

import json
import os
import sys

import pytest
from support import OUT, ROOT, SMALL, run, tablegen, tool

from tablegen.audit.delivered import Delivered
from tablegen.cli import main
from tools.baseline import BASELINES, faults, record

HERE = ROOT / "tests" / "compat"
RELEASED_FLAGS = {
    "check": "--sources --json",
    "build": "--sources --out --require-signoff",
    "render": "--sources -o --output --encoding --newline --require-signoff",
    "show": "--material --rise-factor --length --strength --pitch-error --flank-error --annex-s --svg --json",
    "find": "--hole --drill --major --pitch-diameter --minor --root --pitch --margin --material --json",
    "batch": "-o --output --thread-column --material-column --encoding --decimal-comma",
    "reconcile": "--sources",
    "mutate": "--sources --sample --seed --jobs --json",
    "signoff": "--sources --name --edition --date --json",
    "verify": "",
    "diff": "--json",
}


def test_the_python_consumer():
    assert run(sys.executable, "-B", HERE / "consumer.py", env={**os.environ, "PYTHONPATH": str(OUT / "python")}) == ""


def test_the_c_consumer(tmp_path):
    run(tool("gcc"), "-std=c99", "-Wall", "-Werror", f"-I{OUT / 'c'}", HERE / "consumer.c", "-o", tmp_path / "consumer")
    assert run(tmp_path / "consumer") == ""


def test_the_sql_consumer(database):
    queries = (HERE / "consumer.sql").read_text().split(";")[:-1]
    assert [database.execute(query).fetchall() for query in queries] == [[(1,)]] * len(queries)


def test_the_released_flags_remain():
    for command, flags in RELEASED_FLAGS.items():
        assert set(flags.split()) <= {flag for option in main.commands[command].params for flag in option.opts}


def test_a_stored_source_folder_opens_whole(tmp_path):
    assert tablegen("build", "--sources", SMALL, "--out", tmp_path).exit_code == 0
    data = json.loads((tmp_path / "gost_threads.json").read_text())
    signed = [(row["source_table"], row["name"], row["date"]) for row in data["signoffs"] if row["state"] == "signed"]
    assert signed == [("gost-19257/table-2", "Test fixture (no person)", "2026-12-17")]
    assert {row["id"] for row in data["errata"]} == {"minor-is-root", "invented", "lost", "odd-rises"}
    assert {row["minor_min_um"] for row in data["thread_limits"] if row["notes"] == ["minor-is-root"]} == {11268}


def test_the_dataset_keeps_faith_with_every_release(data):
    tables = {name: rows for name, rows in data.items() if name != "meta"}
    assert list(faults(Delivered(data["meta"], tables), BASELINES)) == []


@pytest.mark.parametrize(
    ("version", "digest", "rows", "says"),
    [
        ("1.2.0", "other", [{"id": "a"}], "raise the version"),
        ("1.10.0", "other", [], "is removed, which is breaking"),
        ("1.1.0", "first", [{"id": "a"}], "cannot go back"),
        ("1.10.0", "other", [{"id": "a"}], "has no baseline"),
    ],
)
def test_the_gate_fails(tmp_path, version, digest, rows, says):
    released = {"meta": {"dataset_version": "1.2.0", "data_digest": "first"}, "errata": [{"id": "a"}]}
    assert record(json.dumps(released).encode(), tmp_path) == []
    current = Delivered({"dataset_version": version, "data_digest": digest}, {"errata": rows})
    assert says in next(faults(current, tmp_path))
    recorded = not record(json.dumps({"meta": current.meta, **current.tables}).encode(), tmp_path)
    assert recorded == (says == "has no baseline")
