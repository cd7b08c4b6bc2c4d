"""Run in a new process, as the test runner's own threads would forbid a fork."""

import sys

import pytest
from support import run

PROGRAM = """
import os
from tablegen.emit.aside import aside
parent = os.getpid()
def job():
    if os.getpid() != parent:
        {in_child}
    return {{"by": b"parent" if os.getpid() == parent else b"child"}}
with aside(job) as result:
    print(result()["by"].decode())
"""


@pytest.mark.parametrize(
    ("in_child", "by"),
    [
        ("pass", "child" if sys.platform == "linux" else "parent"),
        ("raise ValueError", "parent"),
        ("os.kill(os.getpid(), 9)", "parent"),
    ],
)
def test_a_job_is_done_once_whatever_happens_to_the_second_process(in_child, by):
    assert run(sys.executable, "-c", PROGRAM.format(in_child=in_child)) == f"{by}\n"
