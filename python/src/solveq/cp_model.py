"""OR-Tools' solver: `solver = solveq.cp_model.CpSolver()`."""

import contextlib
import math
import tempfile
import threading
from collections.abc import Callable, Iterator
from pathlib import Path
from typing import Any

from google.protobuf import json_format, text_format
from ortools.sat import cp_model_pb2, sat_parameters_pb2
from ortools.sat.python import cp_model, cp_model_helper

from solveq._errors import ApiError, Unsupported
from solveq._records import Job, Json, Solution
from solveq._run import Run, merged, safe_names

__all__ = ["CpSolver"]

if not hasattr(cp_model_helper, "CpSolverResponse"):
    raise ImportError('solveq.cp_model needs a newer OR-Tools. Run: pip install "ortools>=9.15"')

_ALIASES = {
    "max_time_in_seconds": "time_limit",
    "num_workers": "threads",
    "num_search_workers": "threads",
    "random_seed": "seed",
    "relative_gap_limit": "relative_gap",
    "absolute_gap_limit": "absolute_gap",
    "cp_model_presolve": "presolve",
    "max_memory_in_mb": "memory_limit_mb",
}
_COUNTS = (
    "NumBooleans",
    "NumBranches",
    "NumConflicts",
    "NumBinaryPropagations",
    "NumIntegerPropagations",
    "DeterministicTime",
)


class CpSolver(cp_model.CpSolver):  # type: ignore[misc]
    """Takes CP-SAT's `parameters` as usual, and Solveq's settings here. After a solve, `job` is its job."""

    def __init__(self, **settings: Any) -> None:
        super().__init__()
        self.job: Job | None = None
        self._settings = settings
        self._response: Any = None
        self._stopped = threading.Event()

    def solve(self, model: Any, solution_callback: Any = None) -> Any:
        self._stopped.clear()
        self.job = None
        run = Run(
            merged({"relative_gap": 0}, self._settings, _options(self.parameters), aliases=_ALIASES),
            model.name,
        )
        self._response = cp_model_helper.CpSolverResponse()
        if fault := model.validate():
            self._response.status, self._response.solution_info = cp_model.MODEL_INVALID, fault
            return cp_model.MODEL_INVALID
        proto = _proto(model)
        names = [variable.name for variable in proto.variables]
        watcher = _Watcher(self, run, names, solution_callback)
        job = self.job = run.solve("cpsat", [("model.pb", proto.SerializeToString())], watcher.see)
        if job.solution_count:
            self._response = _response(run.client.solution(job), names)
        self._response.status = _status(job)
        self._response.wall_time = self._response.user_time = job.solve_time
        self._response.solution_info = run.client.link(job)
        if job.bound is not None:
            self._response.best_objective_bound = job.bound
        if job.termination == "infeasible" and proto.assumptions:
            self._response.sufficient_assumptions_for_infeasibility.extend(_to_blame(run, job, proto))
        if self.parameters.log_search_progress:
            self._report(run.client.log(job))
        return self._response.status

    def stop_search(self) -> None:
        self._stopped.set()

    @property
    def _checked_response(self) -> Any:
        if self._response is None:
            raise RuntimeError("solve() has not been called.")
        return self._response

    def _report(self, log: str) -> None:
        if self.parameters.log_to_response:
            self._response.solve_log = log
        if self.parameters.log_to_stdout:
            print(log)
        for line in log.splitlines() if self.log_callback else ():
            self.log_callback(line)


class _Watcher:
    """Passes a job's news to the script's callbacks, and the script's wish to stop to the job."""

    def __init__(self, solver: CpSolver, run: Run, names: list[str], callback: Any) -> None:
        self._solver = solver
        self._client = run.client
        self._names = names
        self._callback = callback
        self._passed_on = 0
        self._bound: float | None = None

    def see(self, job: Job) -> None:
        stopped = self._solver._stopped
        self._solver.job = job
        try:
            if self._solver.best_bound_callback and job.bound not in (None, self._bound):
                self._bound = job.bound
                self._solver.best_bound_callback(job.bound)
            while (
                self._callback is not None and self._passed_on < job.solution_count and not stopped.is_set()
            ):
                self._passed_on += 1
                with _answering(
                    self._callback,
                    _response(self._client.solution(job, self._passed_on), self._names),
                    stopped.set,
                ):
                    self._callback.OnSolutionCallback()
        except Exception:
            stopped.set()
            raise
        finally:
            if stopped.is_set() and not job.ended:
                self._client.cancel(job)


@contextlib.contextmanager
def _answering(callback: Any, response: Any, stop: Callable[[], None]) -> Iterator[None]:
    """A callback's own methods ask a native solver. For one call, these stand in front of them."""
    helper = cp_model_helper.ResponseHelper
    methods: dict[str, Callable[..., Any]] = {
        "HasResponse": lambda: True,
        "Response": lambda: response,
        "StopSearch": stop,
        "Value": lambda expression: helper.value(response, expression),
        "FloatValue": lambda expression: helper.float_value(response, expression),
        "BooleanValue": lambda literal: helper.boolean_value(response, literal),
        "SolutionIntegerValue": lambda index: response.solution[index],
        "SolutionBooleanValue": lambda index: bool(
            response.solution[index] if index >= 0 else not response.solution[~index]
        ),
        "ObjectiveValue": lambda: response.objective_value,
        "BestObjectiveBound": lambda: response.best_objective_bound,
        "WallTime": lambda: response.wall_time,
        "UserTime": lambda: response.wall_time,
        **dict.fromkeys(_COUNTS, lambda: 0),
    }
    vars(callback).update(methods)
    try:
        yield
    finally:
        for name in methods:
            del vars(callback)[name]


def _options(parameters: Any) -> Json:
    """Those with no option of their own go to CP-SAT, if the service allows them."""
    parsed = text_format.Parse(str(parameters), sat_parameters_pb2.SatParameters())
    if parsed.enumerate_all_solutions:
        raise Unsupported(
            "enumerate_all_solutions cannot be honoured, since a job keeps only improving solutions. "
            "Use OR-Tools' own CpSolver for it."
        )
    options: Json = {}
    own = json_format.MessageToDict(parsed, preserving_proto_field_name=True)
    for field, value in parsed.ListFields():
        unlimited = value == math.inf or (value == 0 and field.name.endswith("_workers"))
        if field.name in _ALIASES:
            options[field.name] = None if unlimited else value
        elif value != field.default_value and field.name not in (
            "log_search_progress",
            "log_to_stdout",
            "log_to_response",
        ):
            options.setdefault("solver_parameters", {})[field.name] = (
                value if isinstance(value, int) and not field.enum_type else own[field.name]
            )
            options["solver"] = "cp-sat"
    return options


def _proto(model: Any) -> Any:
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, "model.pb")
        model.export_to_file(str(path))
        proto = cp_model_pb2.CpModelProto.FromString(path.read_bytes())
    if not proto.variables:
        proto.variables.add(domain=[0, 0])  # The service takes a file with none for a damaged one.
    for variable, name in zip(
        proto.variables, safe_names((each.name for each in proto.variables), "var"), strict=True
    ):
        variable.name = name
    return proto


def _response(solution: Solution, names: list[str]) -> Any:
    values = [int(solution.solution["values"][name]) for name in names]
    for name, value in zip(names, values, strict=True):
        if abs(value) >= 2**53:
            raise Unsupported(
                f"{name} is about {value:.3g}, but values are exact only below 2^53. Use a larger unit."
            )
    response = cp_model_helper.CpSolverResponse()
    response.status = cp_model.FEASIBLE
    response.solution.extend(values)
    response.objective_value = solution.objective
    response.best_objective_bound = math.nan if solution.bound is None else solution.bound
    response.wall_time = solution.solve_time
    return response


def _status(job: Job) -> Any:
    """The service calls a gap of 1e-6 optimal. CP-SAT does so only within the gap that it was given."""
    if job.termination == "infeasible":
        return cp_model.INFEASIBLE
    if not job.solution_count:
        return cp_model.UNKNOWN
    closed = (job.absolute_gap or 0) <= max(1e-4, job.options["absolute_gap"]) or (
        job.relative_gap or 0
    ) <= job.options["relative_gap"]
    return cp_model.OPTIMAL if closed and job.termination in ("optimal", "gap_limit") else cp_model.FEASIBLE


def _to_blame(run: Run, job: Job, proto: Any) -> list[int]:
    """All of them suffice, if the job had no time to say which."""
    try:
        conflict = {member.name for member in run.client.explanation(job).conflict}
    except ApiError:
        conflict = set()
    return [
        literal
        for number, literal in enumerate(proto.assumptions)
        if not conflict or f"assumptions[{number}]" in conflict
    ]
