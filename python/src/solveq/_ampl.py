"""Usage: solveq-ampl STUB[.nl] [-AMPL] [option=value ...]

Solves STUB.nl on a Solveq service and writes STUB.sol, as AMPL, JuMP and Pyomo expect of a solver.
SOLVEQ_URL and SOLVEQ_API_KEY say where and who. Options also come from $solveq_options. They are
those of a job, such as time_limit=60 or solver_parameters.mip_max_nodes=100, and name, pool,
priority, job_id and outlev=1, which prints the log.
"""

import json
import os
import re
import shlex
import sys
from importlib import metadata
from pathlib import Path
from typing import Any, NamedTuple

from solveq._errors import JobFailed, SolveqError, Unsupported
from solveq._progress import summary
from solveq._records import Json
from solveq._run import Answer, Run, merged

_ALIASES = {"timelim": "time_limit", "timelimit": "time_limit", "mipgap": "relative_gap"}
_VARIABLE = "solveq_options"
_FLAGS = ("presolve", "heuristics_only", "progress")
_TEXTS = ("name", "pool", "job_id", "api_key")
_CODES = {"optimal": 0, "gap_limit": 1, "infeasible": 200, "unbounded": 300, "error": 500}
_LIMIT_WITH_SOLUTION, _LIMIT_WITHOUT = 400, 470


class _Header(NamedTuple):
    options: list[str]
    variables: int
    constraints: int
    rows: int

    @classmethod
    def of(cls, nl: bytes, path: Path) -> "_Header":
        found = re.match(rb"[gb]([^#\n]*).*\n((?: *\d+){3,6})", nl)
        if not found:
            raise Unsupported(f"{path} is not an .nl file, which begins with g or b and lines of counts.")
        variables, constraints, objectives, _, _, logical, *_ = [*map(int, found[2].split()), 0, 0, 0, 0, 0]
        if variables + constraints + objectives + logical > len(nl):
            raise Unsupported(f"{path} is cut short. Write it again.")
        return cls(
            found[1].decode("latin-1").split(), variables, constraints, constraints + logical + objectives
        )


def main() -> int:
    arguments = [each for each in sys.argv[1:] if each not in ("-AMPL", "-s")]
    version = f"Solveq {metadata.version('solveq')}"
    if arguments[:1] in (["-v"], ["--version"]):
        print(version)
        return 0
    if not arguments or arguments[0].startswith("-"):
        print(__doc__)
        return 0 if arguments[:1] in (["-="], ["-?"], ["-h"], ["--help"]) else 2
    try:
        settings = merged(
            {"relative_gap": 0},
            _parsed(shlex.split(os.environ.get(_VARIABLE, ""))),
            _parsed(arguments[1:]),
            aliases=_ALIASES,
        )
        message = _solve(arguments[0].removesuffix(".nl"), settings, version)
    except (SolveqError, OSError, ValueError) as error:
        print(f"solveq-ampl: {error}", file=sys.stderr)
        return 1
    if "-AMPL" not in sys.argv:
        print(message)
    return 0


def _parsed(words: list[str]) -> Json:
    """Both key=value and key value."""
    settings: Json = {}
    rest = (word for word in words if word != "=")
    for word in rest:
        key, _, text = word.partition("=")
        text = text or next(rest, "").removeprefix("=")
        if not text:
            raise Unsupported(f"The option {key} has no value. Write {key}=VALUE.")
        group, dot, inner = key.partition(".")
        if dot:
            settings.setdefault(group, {})[inner] = text if group == "labels" else _value(text)
        elif key in _FLAGS and text in ("0", "1"):
            settings[key] = text == "1"
        else:
            settings[key] = text if key in _TEXTS else _value(text)
    return settings


def _value(text: str) -> Any:
    for read in (int, float, lambda word: json.loads(word.lower())):
        try:
            return read(text)
        except ValueError:
            continue
    return text


def _solve(stub: str, settings: Json, version: str) -> str:
    sol = Path(stub + ".sol")
    sol.unlink(missing_ok=True)
    nl = Path(stub + ".nl").read_bytes()
    header = _Header.of(nl, Path(stub + ".nl"))
    shows_log = settings.pop("outlev", 0)
    settings.pop("wantsol", None)  # The .sol file is always written.
    run = Run(settings, Path(stub).name)
    try:
        answer = run.solve_nl(
            nl,
            _names(stub + ".col", "x", header.variables),
            _names(stub + ".row", "c", header.rows),
            header.constraints,
        )
    except JobFailed as failure:
        answer = Answer(failure.job)
    if shows_log:
        print(run.client.log(answer.job))
    message = (
        " ".join(f"{version}: {answer.job.error or summary(answer.job)}".split())
        + "\n"
        + run.client.link(answer.job)
    )
    sol.write_text("\n".join(map(str, [message, "", *_sol_lines(header, answer), ""])), encoding="utf-8")
    return message


def _names(path: str, family: str, count: int) -> list[str]:
    given = (
        Path(path).read_text(encoding="utf-8", errors="replace").split("\n") if Path(path).exists() else []
    )
    return [*given, *(f"{family}[{number + 1}]" for number in range(len(given), count))][:count]


def _sol_lines(header: _Header, answer: Answer) -> list[Any]:
    """Echoes the header's options. If the second is 3, a tolerance follows, and counts as two more."""
    count = int(header.options[0]) if header.options else 0
    options = header.options[1 : count + 1]
    tolerance = header.options[count + 1 : count + 2] if options[1:2] == ["3"] else []
    duals, values = answer.duals or [], answer.values or []
    sizes = [header.constraints, len(duals), header.variables, len(values)]
    echo = ["Options", count + 2 * len(tolerance), *options, *sizes, *tolerance] if count else []
    code = _CODES.get(
        str(answer.job.termination), _LIMIT_WITHOUT if answer.values is None else _LIMIT_WITH_SOLUTION
    )
    return [*echo, *duals, *values, f"objno 0 {code}"]
