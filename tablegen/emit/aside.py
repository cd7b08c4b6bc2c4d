"""Lets a second core render some of the artifacts."""

import os
import pickle
import sys
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress

Job = Callable[[], dict[str, bytes]]


@contextmanager
def aside(job: Job) -> Iterator[Job]:
    """Start a job in a forked process, and give a function that waits for its result.

    Where forking is not safe, or that process fails in any way, the function does the job itself. So an
    error is always raised in the caller's process.
    """
    reading, writing = os.pipe()
    with open(reading, "rb") as results, open(writing, "wb") as pipe:
        child = _fork_if_safe()
        if child == 0:
            try:
                results.close()  # so that writing fails, and this ends, if the parent is killed
                pickle.dump(job(), pipe)
                pipe.close()
            finally:
                os._exit(0)
        pipe.close()

        def result() -> dict[str, bytes]:
            with suppress(EOFError, pickle.UnpicklingError):
                return dict(pickle.load(results))
            return job()

        try:
            yield result
        finally:
            results.close()
            if child:
                with suppress(ChildProcessError):
                    os.waitpid(child, 0)


def _fork_if_safe() -> int | None:
    with suppress(OSError):
        if sys.platform == "linux" and len(os.listdir("/proc/self/task")) == 1:  # no other thread holds a lock
            return os.fork()
    return None
