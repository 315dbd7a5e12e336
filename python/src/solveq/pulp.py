"""PuLP's solver: `problem.solve(solveq.pulp.Solver())`."""

import copy
import math
from collections.abc import Callable
from operator import attrgetter, itemgetter
from pathlib import Path
from typing import Any

import pulp

from solveq._errors import Unsupported
from solveq._matrix import Matrix
from solveq._records import Job
from solveq._run import Answer, Run, merged

__all__ = ["Solver"]

# PuLP 4 keeps a model in Rust, and answers with statistics in place of a status.
_PULP_4 = hasattr(pulp, "LpSolveStats")
_ALIASES = {"timeLimit": "time_limit", "gapRel": "relative_gap", "gapAbs": "absolute_gap"}
_STATUSES = {
    "optimal": "Optimal",
    "infeasible": "Infeasible",
    "unbounded": "Unbounded",
    "gap_limit": "GapLimit",
    "time_limit": "TimeLimit",
    "memory_limit": "MemoryLimit",
    "canceled": "Interrupted",
}


class Solver(pulp.LpSolver):  # type: ignore[misc]
    """Takes PuLP's usual options, and Solveq's. After a solve, `job` is its job."""

    name = "SOLVEQ"

    def __init__(
        self,
        mip: bool = True,
        msg: bool = True,
        timeLimit: float | None = None,
        *,
        warmStart: bool = False,
        logPath: str | None = None,
        keepFiles: bool = False,
        **settings: Any,
    ) -> None:
        super().__init__(mip=mip, msg=msg, timeLimit=timeLimit, warmStart=warmStart)
        if keepFiles:
            raise Unsupported(
                "keepFiles cannot be honoured, since no files are written. The job keeps its input."
            )
        self.job: Job | None = None
        self._log_path = logPath
        self._settings = settings

    def available(self) -> bool:
        return True

    def copy(self) -> "Solver":
        return copy.copy(self)

    def actualSolve(self, lp: Any, **settings: Any) -> Any:
        began = pulp.apis.core.clocks() if _PULP_4 else None
        # Scripts also set options on a solver after they have made it.
        given = {
            **self._settings,
            **self.optionsDict,
            "timeLimit": self.timeLimit,
            **({"options": self.options} if self.options else {}),
        }
        warm = given.pop("warmStart", False)
        run = Run(
            merged({"relative_gap": 0, "progress": self.msg}, given, settings, aliases=_ALIASES),
            lp.name if lp.name != "NoName" else None,
        )
        problem = _Problem(lp)
        answer = problem.matrix(bool(self.mip), warm).solve(run)
        self.job = answer.job
        problem.assign(answer)
        if self._log_path:
            Path(self._log_path).write_text(run.client.log(answer.job), encoding="utf-8")
        ending = _STATUSES.get(str(answer.job.termination), "Stopped")
        if _PULP_4:
            return self.buildStats(
                lp,
                pulp.LpSolveStatus[ending],
                answer.values is not None,
                start=began,
                best_bound=answer.job.bound,
            )
        if answer.values is None:
            lp.assignStatus(
                getattr(pulp, f"LpStatus{ending}", pulp.LpStatusNotSolved),
                getattr(pulp, f"LpSolution{ending}", pulp.LpSolutionNoSolutionFound),
            )
        else:
            # As with CBC, only sol_status tells a search that was stopped from one that has finished.
            lp.assignStatus(
                pulp.LpStatusOptimal,
                pulp.LpSolutionOptimal if answer.solved else pulp.LpSolutionIntegerFeasible,
            )
        return lp.status


class _Problem:
    def __init__(self, lp: Any) -> None:
        self._lp = lp
        # Two variables may share a name, and == between variables makes a constraint.
        self._key: Callable[[Any], int] = attrgetter("id") if _PULP_4 else id
        self._constraints = list(lp.constraints() if callable(lp.constraints) else lp.constraints.values())
        variables = lp.variables()
        if _PULP_4:
            by_id = {variable.id: variable for variable in variables}
            sets = [
                (kind, [(by_id[member], weight) for member, weight in members])
                for kind, _, members in lp.toRustModel().sos_export()
            ]
        else:
            sets = [
                (kind, list(members.items()))
                for kind, group in ((1, lp.sos1), (2, lp.sos2))
                for members in group.values()
            ]
        self._sets = [
            (kind, [member for member, _ in sorted(members, key=itemgetter(1))]) for kind, members in sets
        ]
        in_sets = [member for _, members in self._sets for member in members]
        self._variables = list(
            {self._key(variable): variable for variable in (*variables, *in_sets)}.values()
        )

    def matrix(self, mip: bool, warm: bool) -> Matrix:
        key, variables, constraints, objective = (
            self._key,
            self._variables,
            self._constraints,
            self._lp.objective,
        )
        column_of = {key(variable): column for column, variable in enumerate(variables)}
        starts, columns, coefficients = [0], list[int](), list[float]()
        for constraint in constraints:
            terms = constraint.items()
            columns += [column_of[key(variable)] for variable, _ in terms]
            coefficients += map(itemgetter(1), terms)
            starts.append(len(columns))
        return Matrix(
            names=[variable.name for variable in variables],
            lower=[-math.inf if variable.lowBound is None else variable.lowBound for variable in variables],
            upper=[math.inf if variable.upBound is None else variable.upBound for variable in variables],
            integer=[mip and variable.cat == pulp.LpInteger for variable in variables],
            row_names=[constraint.name or f"_C{number}" for number, constraint in enumerate(constraints, 1)],
            row_lower=[
                -math.inf if each.sense == pulp.LpConstraintLE else -each.constant for each in constraints
            ],
            row_upper=[
                math.inf if each.sense == pulp.LpConstraintGE else -each.constant for each in constraints
            ],
            starts=starts,
            columns=columns,
            coefficients=coefficients,
            costs={column_of[key(variable)]: cost for variable, cost in objective.items()},
            maximize=self._lp.sense == pulp.LpMaximize,
            constant=objective.constant,
            objective_name=objective.name or "objective",
            start={
                column: variable.varValue
                for column, variable in enumerate(variables)
                if warm and variable.varValue is not None
            },
            ordered_sets=[
                (kind, [column_of[key(member)] for member in members]) for kind, members in self._sets if mip
            ],
        )

    def assign(self, answer: Answer) -> None:
        for column, variable in enumerate(self._variables):
            variable.varValue = None if answer.values is None else answer.values[column]
            variable.dj = (
                _cleared(variable.dj) if answer.reduced_costs is None else answer.reduced_costs[column]
            )
        for row, constraint in enumerate(self._constraints):
            constraint.pi = _cleared(constraint.pi) if answer.duals is None else answer.duals[row]
            constraint.slack = (
                _cleared(constraint.slack) if answer.values is None else 0.0 - constraint.value()
            )


def _cleared(earlier: float | None) -> float | None:
    """An earlier solve's number must not pass for this one's, and PuLP 4 does not take None."""
    return math.nan if _PULP_4 and earlier is not None else None
