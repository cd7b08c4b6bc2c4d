"""The tolerance classes. Letter case is meaning: 6h is a bolt and 6H a nut."""

MR_CLASSES = ("4g", "4g6g", "4h", "4h6h", "6e", "6g", "6h", "4H", "4H5H", "4H6H", "5H", "5H6H", "6H")
MR_NUT_CLASSES = tuple(name for name in MR_CLASSES if name.isupper())
M_HOLE_CLASSES = ("4H5H", "5H", "5H6H", "6H", "6G", "7H", "7G")


def identifier(tolerance_class: str) -> str:
    """The class for a language that ignores case: EXT_6H is the bolt 6h, and INT_6H the nut."""
    return f"{'EXT' if tolerance_class.islower() else 'INT'}_{tolerance_class.upper()}"
