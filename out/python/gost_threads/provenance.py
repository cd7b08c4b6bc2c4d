"""How far a value is from the printed page."""

STATUSES = ("printed", "corrected", "reconstructed", "derived")
"""In rising order: a result takes the last that applies to any cell it uses."""

RECONSTRUCTED = (
    "The copy of the standard that was transcribed lost a value of this size, and it was inferred. "
    "Confirm it against the printed standard."
)
