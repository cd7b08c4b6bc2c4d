"""The commands that examine built artifacts."""

from __future__ import annotations

import sys
from pathlib import Path
from typing import TYPE_CHECKING, Any

import click

from tablegen.cli.shell import PATH, count, echo_json, json_option, say

if TYPE_CHECKING:
    from tablegen.audit.diff import Change


@click.command()
@click.argument("folder", metavar="[DIR]", default="out", type=PATH)
def verify(folder: Path) -> None:
    """Check a delivered folder (default: out): its sums, its digests and every cell.

    It cannot prove who made the folder: compare the digests that it prints with ones you trust.

    \b
    Example:
      tablegen verify out
    """
    from tablegen.audit import verify as verification

    findings, meta, files, unchecked = verification.verify(folder)
    for finding in findings:
        click.echo(str(finding))
    for name in unchecked:
        say(f"{name}: Python bytecode is not checked; delete this folder if you did not make it")
    if findings or meta is None:
        say(f"{folder}: not verified, {count(len(findings), 'finding')}")
        sys.exit(1)
    click.echo(f"{folder}: {files} files agree; dataset {meta.dataset_version}, {meta.signoff}")
    click.echo(f"data digest  {meta.data_digest}\naudit digest {meta.audit_digest}")


@click.command()
@click.argument("old", type=PATH)
@click.argument("new", type=PATH)
@json_option
def diff(old: Path, new: Path, as_json: bool) -> None:
    """List the rows that differ between two JSON datasets or output folders.

    A removed key, column or table is breaking, and makes the exit status 1.

    \b
    Example:
      tablegen diff out out/gost_threads.json
    """
    from tablegen.audit.diff import compare, explaining_errata, read_dataset

    datasets = read_dataset(old), read_dataset(new)
    changes = list(compare(*datasets))
    errata = explaining_errata(changes)
    summaries = {str(row.get("id")): row.get("summary") for each in datasets for row in each.tables.get("errata", ())}
    cited = {name: summaries.get(name) for names in errata for name in names}
    breaking = sum(change.breaking for change in changes)
    if as_json:
        echo_json({"breaking": bool(breaking), "changes": list(map(_record, changes, errata)), "errata": cited})
    else:
        for line in map(_line, changes, errata):
            click.echo(line)
        for name, summary in cited.items():
            click.echo(f"erratum {name}: {summary}")
    say(f"{count(len(changes), 'change')}, {breaking} breaking" if changes else "no differences")
    sys.exit(1 if breaking else 0)


def _line(change: Change, errata: list[str]) -> str:
    from tablegen.audit.diff import shown, shown_name

    sides = {"changed": (0, 1), "removed": (0,), "added": (1,)}[change.action]
    cells = [
        f"{shown_name(name)} {' -> '.join(shown(name, values[side]) for side in sides)}"
        for name, values in change.cells.items()
        if change.subject == "row"
    ]
    line = f"{change.action} {change.subject} {change.place}{' (breaking)' if change.breaking else ''}"
    line += f": {'; '.join(cells)}" if cells else ""
    if errata:
        return f"{line}; errata: {', '.join(errata)}"
    moved = change.action == "changed" and any(name.endswith("_um") for name in change.cells)
    return f"{line}; no erratum explains it" if moved else line


def _record(change: Change, errata: list[str]) -> dict[str, Any]:
    from tablegen.lookup.units import millimetres

    cells: dict[str, dict[str, Any]] = {}
    for name, values in change.cells.items():
        cells[name] = dict(zip(("old", "new"), values, strict=True))
        if name.endswith("_um"):
            exact = (millimetres(value) if type(value) is int else None for value in values)
            cells[name].update(zip(("old_mm", "new_mm"), exact, strict=True))
    return {
        **{name: getattr(change, name) for name in ("action", "subject", "table", "key", "breaking")},
        "cells": cells,
        "errata": errata,
    }
