"""The clauses of GOST R 71451-2024 that are prose and formulas. Their constants stand here."""

from decimal import Decimal
from typing import NamedTuple, Optional, Union

from .catalogue import MR_STANDARD, mr_pitch
from .designations import Designation, Query, parse
from .errors import ArgumentError
from .formulas import MILLION, TRIANGLE_HEIGHT_MILLIONTHS, half_up
from .threads import Diameter, Limits, fit, limits
from .units import Number, scaled, unscaled

_LEAST_STRENGTH_MPA = 1373


class RootRadius(NamedTuple):
    min_um: Decimal
    max_um: Decimal
    clause: str


class ProfileChoice(NamedTuple):
    """True if the MR profile is called for."""

    required: bool
    reason: str
    clause: str

    def __bool__(self) -> bool:
        return self.required


class Roughness(NamedTuple):
    ra_um: Decimal
    rz_um: Decimal
    clause: str


class DrawingNote(NamedTuple):
    text: str
    clause: str

    def __str__(self) -> str:
        return self.text


class RemainingTolerance(NamedTuple):
    total_um: Decimal
    """b = Td2 + 2S."""
    compensation_um: Decimal
    remaining_um: Decimal
    """Negative if the errors take more than the whole tolerance."""
    clause: str
    advice: tuple[str, ...]


class StrengthDiameter(NamedTuple):
    diameter_um: int
    status: str
    clause: str
    advice: tuple[str, ...]


def root_radius(designation: Query) -> RootRadius:
    """The root radius of the external thread: 0.144 P to 0.180 P, exactly."""
    pitch = mr_pitch(parse(designation), "root radii")
    return RootRadius(unscaled(144 * pitch, 3), unscaled(180 * pitch, 3), f"{MR_STANDARD} 4.1")


def requires_mr(strength_mpa: Optional[Number] = None, *, titanium: bool = False) -> ProfileChoice:
    """Whether a tensile strength or a titanium alloy calls for the MR profile."""
    if titanium not in (True, False) or (strength_mpa is None and not titanium):
        raise ArgumentError("give the tensile strength as strength_mpa, or titanium=True")
    strong = strength_mpa is not None and scaled(strength_mpa, 6, "strength_mpa") >= _LEAST_STRENGTH_MPA * MILLION
    reason = f"the tensile strength is {'at least' if strong else 'under'} {_LEAST_STRENGTH_MPA} MPa"
    if titanium:
        reason = "titanium alloys are sensitive to stress concentration"
    return ProfileChoice(strong or bool(titanium), reason, f"{MR_STANDARD} 4.1")


def roughness() -> Roughness:
    """The greatest roughness of the thread's profile."""
    return Roughness(Decimal("3.2"), Decimal(25), f"{MR_STANDARD} 4.14")


def coated_limits(designation: Query) -> Limits:
    """The limits after coating: the thread may grow up to the nominal profile, as for h and H.

    The clause sets no other bound, so the far limit is the one before coating.
    """
    before = limits(designation)._replace(status="derived", clause=f"{MR_STANDARD} 4.16")
    if before.root is None:  # every nut is in position H, which already reaches the nominal profile
        return before

    def grown(diameter: Diameter) -> Diameter:
        return diameter._replace(max_um=diameter.nominal_um)

    return before._replace(
        major=grown(before.major),
        pitch_diameter=grown(before.pitch_diameter),
        minor=grown(before.minor),
        root=grown(before.root),
    )


def drawing_note(designation: Query) -> DrawingNote:
    """The reference to the standard for a drawing. It names the class if the designation has one."""
    thread = parse(designation)
    mr_pitch(thread, "drawing notes")
    text = "Резьба по ГОСТ Р 71451—2024"
    if thread.tolerance_class:
        (fit if thread.internal and thread.external else limits)(thread)  # refuses an unknown class
        text += f", поле допуска {thread.tolerance_class}"
    return DrawingNote(text, f"{MR_STANDARD} 4.20")


def remaining_tolerance(
    designation: Query,
    pitch_error_um: Number = 0,
    flank_error_minutes: Union[Number, tuple[Number, Number]] = 0,
    *,
    s_um: Number = 0,
) -> RemainingTolerance:
    """What is left of the pitch-diameter tolerance: b - (1.732 dP + 0.36 P da).

    da is the mean of the absolute errors of the two half-angles, in minutes of arc. Give it, or the two.
    """
    thread = limits(designation)
    zone, pitch = thread.pitch_diameter, thread.designation.pitch_um
    assert zone.max_um is not None and pitch is not None
    s = scaled(s_um, 6, "s_um")
    if s and thread.root is None:
        raise ArgumentError("annex A has S for external threads only; leave s_um out for a nut")
    halves = flank_error_minutes if isinstance(flank_error_minutes, (tuple, list)) else [flank_error_minutes] * 2
    if len(halves) != 2:
        raise ArgumentError("give flank_error_minutes as one mean, or as the errors of the two half-angles")
    both_halves = sum(scaled(half, 6, "flank_error_minutes", signed=True) for half in halves)
    # In units of 1e-11 um, in which 1.732 dP and 0.36 P da are whole.
    total = ((zone.max_um - zone.min_um) * MILLION + 2 * s) * 100_000
    compensation = 173_200 * scaled(pitch_error_um, 6, "pitch_error_um", signed=True) + 18 * pitch * both_halves
    advice = thread.advice
    if thread.root is not None:
        advice += (f"Annex A never defines the S of b = Td2 + 2S. It is taken as {unscaled(s, 6)} um.",)
    if compensation > total:
        advice += ("These errors take more than the whole tolerance, so the thread cannot conform.",)
    values = (unscaled(value, 11) for value in (total, compensation, total - compensation))
    return RemainingTolerance._make((*values, f"{MR_STANDARD} A.1", advice))


def strength_diameter(designation: Query) -> StrengthDiameter:
    """The minor diameter of the bolt for strength calculations: d - (2 H1 + H/6), to the micrometre."""
    thread = parse(designation)
    pitch = mr_pitch(thread, "strength diameters")
    nut = limits(Designation("MR", thread.d_um, pitch, "6H"))
    diameter = half_up(6 * MILLION * nut.minor.nominal_um - TRIANGLE_HEIGHT_MILLIONTHS * pitch, 6 * MILLION)
    reading = "Formula A.1 calls H1 the difference D - D1, which gives far less than d3. Half of that is used."
    return StrengthDiameter(diameter, "derived", f"{MR_STANDARD} A.2", (*nut.advice, reading))
