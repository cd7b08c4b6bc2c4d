"""Measures speed beside peers, in one run."""
