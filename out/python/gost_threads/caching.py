"""Results are immutable, so a repeated question gets the same object."""

from collections.abc import Callable
from functools import lru_cache
from typing import TypeVar, cast

CACHE_SIZE = 4096

Function = TypeVar("Function", bound=Callable[..., object])


def cached(function: Function) -> Function:
    """A bounded cache that is safe across threads and keeps the function's signature."""
    return cast(Function, lru_cache(maxsize=CACHE_SIZE)(function))
