"""A program written against release 1.0.0. Add to it, but never change it: it must go on passing."""

import gost_threads as gt

t = gt.limits(designation="MR10x1.5-6e")
assert (t.major.nominal_um, t.pitch_diameter.min_um, t.minor.max_um, t.root.min_um) == (10000, 8827, 8470, 7959)
assert (t.status, t.notes, t.advice, t.for_new_designs) == ("printed", (), (), True) and t.source and t.clause
h = gt.hole("M10-6H", material="ordinary")
assert (h.min_um, h.max_um, h.drill_um, h.material, str(h.designation)) == (8430, 8650, 8500, "ordinary", "M10-6H")
assert gt.hole("M10-6H", rise_factor="0.13").min_um == gt.hole("M10-6H", ["titanium"]).min_um == 8570
d = gt.parse("MR10xPh2P1-5H6H/6e-L(30)-LH")
assert (d.profile, d.d_um, d.pitch_um, d.lead_um, d.starts, d.coarse, d.size) == (
    "MR",
    10000,
    1000,
    2000,
    2,
    False,
    "MR10xPh2P1",
)
assert (d.internal, d.external, d.tolerance_class) == ("5H6H", "6e", "5H6H/6e")
assert (d.engagement, d.length_um, d.left_hand) == ("L", 30000, True)
f = gt.fit("MR10-5H6H/6e")
assert (f.internal.root, f.external.major.max_um, f.min_clearance_um, f.max_clearance_um, f.recommended) == (
    None,
    9933,
    67,
    339,
    True,
)
assert gt.engagement_group("MR10", length_um=15_000) == "N"
assert (gt.engagement("MR10").short_max_um, gt.engagement("MR10").normal_max_um) == (5000, 15000)
assert (gt.root_radius("MR10").min_um, gt.root_radius("MR10").max_um, gt.roughness().rz_um) == (216, 270, 25)
assert gt.requires_mr(strength_mpa=1400, titanium=False).required
assert gt.coated_limits("MR10-6e").major.max_um == 10000 and "6e" in gt.drawing_note("MR10-6e").text
assert gt.remaining_tolerance("MR10-6e", pitch_error_um=0, flank_error_minutes=0, s_um=1).remaining_um == 134
assert gt.strength_diameter("MR10").diameter_um == 8320
assert "6e" in gt.classes("MR10") and gt.parse("M10") in gt.sizes(profile="M")
assert gt.material_name("Латунь") == "brass" and "brass" in set(gt.MATERIALS) & set(gt.DUCTILE_MATERIALS)
assert gt.erratum("lost-sizes").kind == "reconstruction" and gt.millimetres(8500, places=2) == "8.50"
assert gt.meta().format_version == 1 and gt.meta().dataset_version and gt.meta().data_digest and gt.meta().signoff
for error in (gt.DesignationError, gt.NotInStandardError, gt.MaterialError, gt.ArgumentError):
    assert issubclass(error, gt.ThreadError)
