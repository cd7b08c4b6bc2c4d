"""What all commands share: options, output, and errors without a traceback."""

import codecs
import io
import sys
from pathlib import Path
from typing import Any

import click

from tablegen.errors import TablegenError
from tablegen.lookup import ThreadError

# Existence is checked by the library, so that a missing file is bad data (exit 1) with its cause.
PATH = click.Path(path_type=Path, readable=False)

sources_option = click.option("--sources", type=PATH, metavar="DIR", help="Source folder. Default: the bundled one.")
json_option = click.option("--json", "as_json", is_flag=True, help="Print the result as JSON.")
output_option = click.option("-o", "--output", type=PATH, metavar="FILE", help="Default: standard output.")


class Shell(click.Group):
    def invoke(self, ctx: click.Context) -> Any:
        for stream in (sys.stdout, sys.stderr):
            if isinstance(stream, io.TextIOWrapper):  # a narrow locale must not turn a name into a crash
                stream.reconfigure(errors="backslashreplace")
        try:
            return super().invoke(ctx)
        except BrokenPipeError:
            raise  # click ends quietly on this one
        except (TablegenError, ThreadError, OSError) as error:
            say(str(error))
            ctx.exit(1)


def encoding_name(_: click.Context, option: click.Parameter, name: str | None) -> str | None:
    if name is None:
        return None
    try:
        "a".encode(name)  # also refuses codecs that are not for text
    except (LookupError, ValueError) as error:
        raise click.BadParameter(f"{name!r} is no encoding; give one such as utf-8 or cp1251", param=option) from error
    return codecs.lookup(name).name


def say(message: str) -> None:
    click.echo(message, err=True)


def echo_json(value: object) -> None:
    import json

    click.echo(json.dumps(value, indent=2, default=str))


def count(number: int, noun: str) -> str:
    return f"{number:,} {noun}{'' if number == 1 else 's'}"
