"""The commands that turn sources into artifacts."""

import sys
from pathlib import Path

import click

from tablegen.cli.shell import PATH, count, echo_json, json_option, say, sources_option
from tablegen.errors import FindingsError


@click.command()
@sources_option
@json_option
def check(sources: Path | None, as_json: bool) -> None:
    """Cross-validate the sources, and list every finding.

    \b
    Example:
      tablegen check --sources sources
    """
    from tablegen import check as rules
    from tablegen.load import load

    try:
        checked = rules.check(load(sources))
        findings, runs = checked.findings, checked.runs
    except FindingsError as error:
        findings, runs = error.findings, ()
    if as_json:
        echo_json({"findings": [each._asdict() for each in findings], "rules": [run._asdict() for run in runs]})
    else:
        for finding in findings:
            click.echo(str(finding))
    say(f"{count(len(runs), 'rule')} run, {count(len(findings), 'finding')}")
    sys.exit(1 if findings else 0)


@click.command()
@sources_option
@click.option("--out", type=PATH, metavar="DIR", default="out", show_default=True, help="Output folder.")
@click.option("--require-signoff", is_flag=True, help="Refuse unless a person has signed off every table.")
def build(sources: Path | None, out: Path, require_signoff: bool) -> None:
    """Check the sources, then write the artifacts that changed.

    \b
    Example:
      tablegen build --out build/threads
    """
    from tablegen import build as pipeline

    dataset = pipeline.checked_dataset(sources, require_signoff=require_signoff)
    written = pipeline.build(dataset, out)
    say(f"{out}: dataset {dataset.meta.dataset_version}, {dataset.meta.signoff}; {count(len(written), 'file')} written")
