"""SHA256SUMS, as `sha256sum` writes and checks it."""

import hashlib
from collections.abc import Mapping

SUMS_FILE = "SHA256SUMS"


def with_sums(files: Mapping[str, bytes]) -> dict[str, bytes]:
    """The files in order, and their sums last, so that the sums are also the last to be replaced."""
    ordered = dict(sorted(files.items()))
    lines = (f"{hashlib.sha256(content).hexdigest()}  {name}\n" for name, content in ordered.items())
    return {**ordered, SUMS_FILE: "".join(lines).encode()}
