"""CVXPY's solver for LP, MIP and QP: `problem.solve(solver=solveq.cvxpy.Solver())`."""

import inspect
import math
from collections.abc import Iterator
from typing import Any

import cvxpy
import numpy as np
import scipy.sparse
from cvxpy import Problem
from cvxpy import settings as keys
from cvxpy.error import SolverError
from cvxpy.reductions.solution import Solution, failure_solution
from cvxpy.reductions.solvers import utilities
from cvxpy.reductions.solvers.qp_solvers.qp_solver import QpSolver

from solveq._errors import Unsupported
from solveq._matrix import Matrix
from solveq._records import Job, Json
from solveq._run import Answer, Run, merged

__all__ = ["Solver"]

if tuple(map(int, cvxpy.__version__.split(".")[:2])) < (1, 8):
    raise ImportError('solveq.cvxpy needs a newer CVXPY. With Python 3.11 or later: pip install "cvxpy>=1.8"')

_ALIASES = {"mip_rel_gap": "relative_gap", "mip_abs_gap": "absolute_gap", "random_seed": "seed"}


class Solver(QpSolver):  # type: ignore[misc]
    """Settings go here or to `solve`. After a solve, `job` is its job."""

    MIP_CAPABLE = True
    BOUNDED_VARIABLES = True

    def __init__(self, **settings: Any) -> None:
        super().__init__()
        self.job: Job | None = None
        self._settings = settings

    def name(self) -> str:
        return "SOLVEQ"

    def import_solver(self) -> None:
        """There is nothing to import."""

    def cite(self, data: Any) -> str:
        return ""

    def apply(self, problem: Any) -> tuple[Json, Json]:
        data, inverse = super().apply(problem)
        data[keys.OFFSET] = inverse[keys.OFFSET]
        data[self.EQ_CONSTR] = [*inverse[self.EQ_CONSTR], *inverse[self.NEQ_CONSTR]]
        return data, inverse

    def solve_via_data(
        self, data: Json, warm_start: bool, verbose: bool, solver_opts: Json, solver_cache: Any = None
    ) -> Answer:
        settings = merged(self._settings, solver_opts, aliases=_ALIASES)
        settings.pop("use_quad_obj", None)  # CVXPY has acted on it.
        if "objective_limit" in settings:
            raise Unsupported(
                "objective_limit cannot be honoured: CVXPY may have negated the objective. Add a constraint."
            )
        run = Run(settings)
        answer = _matrix(data, data[self.EQ_CONSTR], warm_start).solve(run)
        self.job = answer.job
        if verbose:
            print(run.client.log(answer.job))
        return answer

    def invert(self, answer: Answer, inverse: Any) -> Any:
        job = answer.job
        statistics = {keys.SOLVE_TIME: job.solve_time, keys.EXTRA_STATS: job}
        if job.termination in ("infeasible", "unbounded"):
            return failure_solution(
                keys.INFEASIBLE if job.termination == "infeasible" else keys.UNBOUNDED, statistics
            )
        if answer.values is None:
            raise SolverError(f"Solveq's job {job.id} ended as {job.termination} before it had a solution.")
        duals = None
        if answer.duals is not None:
            constraints = [*inverse[self.EQ_CONSTR], *inverse[self.NEQ_CONSTR]]
            duals = utilities.get_dual_values(
                0.0 - np.array(answer.duals), utilities.extract_dual_value, constraints
            )
        status = keys.OPTIMAL if answer.solved else keys.USER_LIMIT
        return Solution(
            status, job.objective, {inverse[self.VAR_ID]: np.array(answer.values)}, duals, statistics
        )


def _matrix(data: Json, constraints: list[Any], warm_start: bool) -> Matrix:
    """CVXPY minimizes x'Px / 2 + q'x, where Ax = b and Fx <= g."""
    size, program = data["n_var"], data[keys.PARAM_PROB]
    lower, upper = (
        np.full(size, absent) if data[key] is None else np.array(data[key], dtype=float)
        for key, absent in ((keys.LOWER_BOUNDS, -math.inf), (keys.UPPER_BOUNDS, math.inf))
    )
    binary = data[keys.BOOL_IDX]
    lower[binary], upper[binary] = np.maximum(lower[binary], 0), np.minimum(upper[binary], 1)
    integer = np.zeros(size, dtype=bool)
    integer[binary + data[keys.INT_IDX]] = True
    rows = scipy.sparse.vstack([data[keys.A], data[keys.F]]).tocsr()
    rows.sum_duplicates()
    names, start = [""] * size, dict[int, float]()
    for variable in program.variables:
        first = program.var_id_to_col[variable.id]
        names[first : first + variable.size] = _members(variable.name(), variable.shape)
        if warm_start and integer.any() and variable.value is not None:
            start.update(enumerate(np.ravel(variable.value, order="F").tolist(), first))
    titles = _constraint_names()
    curvature = scipy.sparse.coo_array(data[keys.P])
    return Matrix(
        names=names,
        lower=lower.tolist(),
        upper=upper.tolist(),
        integer=integer.tolist(),
        row_names=[
            name
            for number, each in enumerate(constraints)
            for name in _members(titles.get(each.id, f"helper{number}"), each.shape)
        ],
        row_lower=data[keys.B].tolist() + [-math.inf] * len(data[keys.G]),
        row_upper=data[keys.B].tolist() + data[keys.G].tolist(),
        starts=rows.indptr.tolist(),
        columns=rows.indices.tolist(),
        coefficients=rows.data.tolist(),
        costs={column: cost for column, cost in enumerate(data[keys.Q].tolist()) if cost},
        constant=float(data[keys.OFFSET]),
        products=list(
            zip(curvature.row.tolist(), curvature.col.tolist(), (curvature.data / 2).tolist(), strict=True)
        ),
        start=start,
    )


def _constraint_names() -> dict[int, str]:
    """CVXPY hands a solver no labels, so they are taken from the problem that is calling."""
    frame = inspect.currentframe()
    while frame and not isinstance(frame.f_locals.get("self"), Problem):
        frame = frame.f_back
    constraints = frame.f_locals["self"].constraints if frame else []
    return {
        each.id: getattr(each, "label", None) or f"constraint{number}"
        for number, each in enumerate(constraints)
    }


def _members(name: str, shape: tuple[int, ...]) -> Iterator[str]:
    """In CVXPY's order, in which the first index runs fastest."""
    for index in np.ndindex(shape[::-1]):
        yield f"{name}[{','.join(map(str, index[::-1]))}]" if shape else name
