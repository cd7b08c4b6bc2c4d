"""Limits of MR threads (GOST R 71451-2024) and holes before tapping (GOST 19257-73).

Lengths are integer micrometres. `meta()` tells which data this is, and whether a person has signed it off.

    >>> limits("MR10-6e").pitch_diameter.min_um
    8827
    >>> hole("M10-6H").drill_um
    8500
"""

from .catalogue import classes, erratum, sizes
from .clauses import (
    DrawingNote,
    ProfileChoice,
    RemainingTolerance,
    RootRadius,
    Roughness,
    StrengthDiameter,
    coated_limits,
    drawing_note,
    remaining_tolerance,
    requires_mr,
    root_radius,
    roughness,
    strength_diameter,
)
from .designations import Designation, parse
from .errors import ArgumentError, DesignationError, MaterialError, NotInStandardError, ThreadError
from .holes import Hole, hole
from .materials import DUCTILE_MATERIALS, MATERIALS, material_name
from .tables import Erratum, Meta, meta
from .threads import Diameter, Engagement, Fit, Limits, engagement, engagement_group, fit, limits
from .units import millimetres

__all__ = [
    "DUCTILE_MATERIALS",
    "MATERIALS",
    "ArgumentError",
    "Designation",
    "DesignationError",
    "Diameter",
    "DrawingNote",
    "Engagement",
    "Erratum",
    "Fit",
    "Hole",
    "Limits",
    "MaterialError",
    "Meta",
    "NotInStandardError",
    "ProfileChoice",
    "RemainingTolerance",
    "RootRadius",
    "Roughness",
    "StrengthDiameter",
    "ThreadError",
    "classes",
    "coated_limits",
    "drawing_note",
    "engagement",
    "engagement_group",
    "erratum",
    "fit",
    "hole",
    "limits",
    "material_name",
    "meta",
    "millimetres",
    "parse",
    "remaining_tolerance",
    "requires_mr",
    "root_radius",
    "roughness",
    "sizes",
    "strength_diameter",
]
