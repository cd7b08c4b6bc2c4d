"""Gives the compiler's copy of this package the compiled data that ships with it.

The published package has the generated file of this name instead.
"""

from importlib.util import module_from_spec, spec_from_file_location

from tablegen.errors import TablegenError
from tablegen.resources import COMPILED_DATA

from .tables import Meta, Tables

_spec = spec_from_file_location(f"{__package__}._compiled", COMPILED_DATA)
if _spec is None or _spec.loader is None or not COMPILED_DATA.is_file():
    raise TablegenError(f"{COMPILED_DATA}: the compiled data is missing; run make")
_compiled = module_from_spec(_spec)
_spec.loader.exec_module(_compiled)

META: Meta = _compiled.META
TABLES: Tables = _compiled.TABLES
