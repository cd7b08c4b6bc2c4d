"""How a table line of an OCR text is cut into values that can be compared with the sources."""

import re
from decimal import Decimal
from typing import NamedTuple

from tablegen.load.layout import DASH

_TOKEN = re.compile(
    r"""\\[a-z]+ | \b[dD](?:_\d)?\b                         # markup and the symbols of diameters: no values
      | (?P<word>(?:[0-9][A-Za-z])+ | \b[A-Za-z]\b | \)?\* | \))   # a class, a position or a pitch's mark
      | (?P<number>[-+−–]?[0-9]+(?:[.,][0-9]+)?)
      | (?<!\S)(?P<dash>[-−–—])(?!\S)""",
    re.VERBOSE,
)
_PLAIN = str.maketrans(",−–", ".--")


class Token(NamedTuple):
    value: Decimal | str
    text: str


def tokens(text: str) -> list[Token]:
    found = []
    for match in _TOKEN.finditer(text):
        if match.lastgroup == "number":
            found.append(Token(Decimal(match[0].translate(_PLAIN)), match[0]))
        elif match.lastgroup:
            found.append(Token(DASH if match.lastgroup == "dash" else match[0], match[0]))
    return found


def values(text: str) -> list[Decimal | str]:
    return [token.value for token in tokens(text)]
