"""Runs our Structured Text by turning it into Python, as no compiler for it is packaged.

It knows only the forms that the template uses, one statement a line, and fails on any other.
"""

import re
from types import SimpleNamespace


class Cells(list):
    def __getitem__(self, index):
        assert 0 <= index < len(self)
        return super().__getitem__(index)


def load(text):
    text = re.sub(r"\(\*.*?\*\)", "", text, flags=re.DOTALL)
    functions = {"Cells": Cells, "Struct": SimpleNamespace}
    for name, body in re.findall(r"^FUNCTION (\w+) : \w+\n(.*?)^END_FUNCTION$", text, re.DOTALL | re.MULTILINE):
        declarations, _, statements = body.rpartition("END_VAR")
        inputs = re.findall(r"(\w+) : DINT;", declarations.partition("END_VAR")[0])
        lines = [f"def {name}({', '.join(inputs)}):"]
        for array, last, cells in re.findall(r"(\w+) : ARRAY\[0\.\.(\d+)\] OF DINT := \[(.*?)\]", body, re.DOTALL):
            functions[f"{name}_{array}"] = Cells(map(int, cells.split(",")))
            assert len(functions[f"{name}_{array}"]) == int(last) + 1
            lines.append(f" {array} = {name}_{array}")
        lines += [f" {struct} = Struct()" for struct in re.findall(r"(\w+) : GT_\w+;", declarations)]
        lines += _statements(name, statements)
        exec("\n".join([*lines, " return result"]), functions)
    return functions


def _statements(function, text):
    depth = 1
    for line in filter(None, map(str.strip, text.splitlines())):
        line = re.sub(r"(?<![:<>])=", "==", line).replace("/", "//")
        for word, python in {"AND": "and", "OR": "or", "MOD": "%", "TRUE": "True", "FALSE": "False"}.items():
            line = re.sub(rf"\b{word}\b", python, line)
        depth -= line.startswith(("ELS", "END_IF"))
        if branch := re.fullmatch(r"(IF|ELSIF) (.*) THEN|ELSE", line):
            yield " " * depth + {"IF": f"if {branch[2]}:", "ELSIF": f"elif {branch[2]}:", None: "else:"}[branch[1]]
            depth += 1
        elif line != "END_IF;":
            target, value = re.fullmatch(r"([\w.]+) := (.*);", line).groups()
            yield " " * depth + f"{'result' if target == function else target} = {value}"
