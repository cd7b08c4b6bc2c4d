"""The names of materials (GOST 19257-73: clause 1, and 1.2 of appendix 2), in English and Russian."""

from functools import cache

from .errors import MaterialError
from .typography import plain

DUCTILE_MATERIALS = ("wrought-aluminium", "magnesium", "brass", "titanium", "heat-resistant", "nickel-based")
MATERIALS = ("ordinary", "ductile", *DUCTILE_MATERIALS)

_NAMES = {
    "ordinary": (
        "steel, steels, carbon steel, cast iron, grey iron, gray iron, grey cast iron, gray cast iron, copper, "
        "cast aluminium, cast aluminium alloy, обычный, обычная, обычные, обычный материал, сталь, стали, "
        "углеродистая сталь, чугун, серый чугун, медь, литейный алюминий, литой алюминий, "
        "литейный алюминиевый сплав, алюминиевый литейный сплав, алюминиевые литейные сплавы"
    ),
    "ductile": "вязкий, вязкая, вязкие, вязкий материал, повышенной вязкости, материалы повышенной вязкости",
    "wrought-aluminium": (
        "wrought aluminium alloy, деформируемый алюминий, деформируемый алюминиевый сплав, "
        "алюминиевый деформируемый сплав"
    ),
    "magnesium": "magnesium alloy, магний, магниевый сплав, магниевые сплавы, сплавы магния",
    "brass": "латунь, латуни",
    "titanium": "titanium alloy, титан, титановый сплав, титановые сплавы",
    "heat-resistant": (
        "heat resistant steel, heat resistant alloy, жаропрочный, жаропрочная, жаропрочные, жаропрочная сталь, "
        "жаропрочный сплав, жаропрочные стали и сплавы"
    ),
    "nickel-based": (
        "nickel, nickel alloy, nickel based alloy, никель, никелевый сплав, никелевые сплавы, "
        "на никелевой основе, сплав на никелевой основе"
    ),
}
_AMBIGUOUS = {
    "cast alloys are ordinary, and wrought ones are ductile; give ordinary or wrought-aluminium": (
        "aluminium, aluminium alloy, алюминий, алюминиевый сплав, алюминиевые сплавы"
    ),
    "the standard lists such steels in both of its groups; give ordinary, heat-resistant or nickel-based": (
        "stainless, stainless steel, нержавейка, нержавеющая сталь, коррозионно стойкая сталь"
    ),
}


def material_name(text: str) -> str:
    """The one of `MATERIALS` that a name stands for, in any letter case."""
    if not isinstance(text, str):
        raise MaterialError(f"a material is a name, not {type(text).__name__}; give your own C as rise_factor")
    if text in MATERIALS:
        return text
    key = _key(text[:200])
    if key in _materials():
        return _materials()[key]
    for reason, names in _AMBIGUOUS.items():
        if key in names.split(", "):
            raise MaterialError(f"{text!r} is ambiguous: {reason}")
    raise MaterialError(f"{text[:60]!r} is no known material; give one of {', '.join(MATERIALS)}")


@cache
def _materials() -> dict[str, str]:
    return {_key(name): material for material, names in _NAMES.items() for name in (material, *names.split(", "))}


def _key(text: str) -> str:
    words = plain(text).casefold().replace("ё", "е").replace("-", " ").replace("_", " ").split()
    return " ".join(words).replace("aluminum", "aluminium")
