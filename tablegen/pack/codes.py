"""The numbers that stand for classes, materials and statuses on controllers. They never change."""

from tablegen.lookup.materials import MATERIALS
from tablegen.lookup.provenance import STATUSES
from tablegen.lookup.tolerance_classes import identifier

# The classes of MR are 1 to 13, and those of M holes 10 to 16.
_CLASSES = (
    *("4g", "4g6g", "4h", "4h6h", "6e", "6g", "6h"),
    *("4H", "4H6H", "4H5H", "5H", "5H6H", "6H", "6G", "7H", "7G"),
)
CLASS_CODES = {name: code for code, name in enumerate(_CLASSES, 1)}
# Apart from the classes, so that swapped arguments are refused.
MATERIAL_CODES = {name: code for code, name in enumerate(MATERIALS, 32)}
STATUS_CODES = {name: code for code, name in enumerate(STATUSES, 1)}

NAMED_CODES = {
    "classes": {identifier(name): code for name, code in CLASS_CODES.items()},
    "materials": {f"MATERIAL_{name.upper().replace('-', '_')}": code for name, code in MATERIAL_CODES.items()},
    "statuses": {f"STATUS_{name.upper()}": code for name, code in STATUS_CODES.items()},
}
