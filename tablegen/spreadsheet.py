"""Keeps text from being run as a formula when a spreadsheet opens a CSV file."""


def as_text(text: str) -> str:
    """An apostrophe goes before text that could start a formula, after any white space."""
    return f"'{text}" if text.lstrip().startswith(("=", "+", "-", "@")) else text
