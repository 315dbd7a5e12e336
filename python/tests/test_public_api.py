"""Holds the package to the names and parameters that each release had."""

import inspect
import os
from collections.abc import Iterator
from pathlib import Path

import solveq

RELEASED = Path(__file__).parent / "released"
SOLVERS = {"pulp": "Solver", "cvxpy": "Solver", "linopy": "Remote", "cp_model": "CpSolver"}


def surface(name: str, kind: type) -> Iterator[str]:
    yield name
    for ours in (parent for parent in kind.__mro__ if parent.__module__.startswith("solveq")):
        yield from (f"{name}.{field}" for field in inspect.get_annotations(ours) if field[0] != "_")
        for member, value in vars(ours).items():
            if member[0] != "_":
                yield f"{name}.{member}"
            if inspect.isfunction(value) and (member[0] != "_" or member == "__init__"):
                yield from parameters(f"{name}.{member}", value)


def parameters(name: str, function) -> Iterator[str]:
    for place, one in enumerate(inspect.signature(function).parameters.values()):
        if place > 0:
            by_position = one.kind == one.POSITIONAL_OR_KEYWORD
            yield f"{name}({one.name}{f' at {place}' if by_position else ''})"


def test_nothing_that_a_release_had_is_gone():
    classes = {name: getattr(solveq, name) for name in solveq.__all__}
    classes |= {f"{tool}.{name}": getattr(getattr(solveq, tool), name) for tool, name in SOLVERS.items()}
    current = {line for name, kind in classes.items() for line in surface(name, kind)}
    if release := os.environ.get("RECORD_RELEASE"):
        with (RELEASED / f"{release}.txt").open("x") as record:
            record.writelines(f"{line}\n" for line in sorted(current))

    promised = {line for record in RELEASED.iterdir() for line in record.read_text().splitlines()}

    assert promised
    assert promised - current == set()
