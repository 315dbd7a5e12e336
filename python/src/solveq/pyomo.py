"""Importing this module registers Pyomo's solver: `SolverFactory("solveq")`."""

import contextlib
import io
import re
from collections import Counter
from collections.abc import Iterator
from importlib import metadata
from pathlib import Path
from typing import Any

import pyomo.environ as pyo
from pyomo.common.modeling import unique_component_name
from pyomo.core.base.block import BlockData
from pyomo.core.expr.symbol_map import SymbolMap
from pyomo.opt import OptSolver, Solution, SolutionStatus, SolverResults, SolverStatus, TerminationCondition
from pyomo.repn.plugins.nl_writer import NLWriter

from solveq._errors import Unsupported
from solveq._http import log
from solveq._progress import summary
from solveq._records import Job
from solveq._run import Answer, Run, merged

__all__ = ["Solver"]

_ALIASES = {
    "timelimit": "time_limit",
    "mipgap": "relative_gap",
    "mip_rel_gap": "relative_gap",
    "rel_gap": "relative_gap",
    "abs_gap": "absolute_gap",
}
_ENDINGS = {
    "optimal": (SolverStatus.ok, TerminationCondition.optimal),
    "gap_limit": (SolverStatus.ok, TerminationCondition.optimal),
    "infeasible": (SolverStatus.warning, TerminationCondition.infeasible),
    "unbounded": (SolverStatus.warning, TerminationCondition.unbounded),
    "time_limit": (SolverStatus.aborted, TerminationCondition.maxTimeLimit),
    "objective_limit": (SolverStatus.aborted, TerminationCondition.minFunctionValue),
    "memory_limit": (SolverStatus.aborted, TerminationCondition.resourceInterrupt),
    "canceled": (SolverStatus.aborted, TerminationCondition.userInterrupt),
}
_LINEAR = re.compile(r"(?:.*\n){2} *0 0\b")
_STARTING_VALUES = re.compile(r"^x\d+.*\n(?:\d+ .*\n)*", re.MULTILINE)


class Solver(OptSolver):  # type: ignore[misc]
    """Settings may go to the factory, into `options`, or to `solve`. After a solve, `job` is its job."""

    def __init__(self, *, options: dict[str, Any] | None = None, **settings: Any) -> None:
        super().__init__(type="solveq", options=options or {})
        self.job: Job | None = None
        self._settings = settings
        for capability in (
            "linear",
            "integer",
            "quadratic_objective",
            "quadratic_constraint",
            "sos1",
            "sos2",
        ):
            self._capabilities[capability] = True

    def available(self, exception_flag: bool = True) -> bool:
        return True

    def warm_start_capable(self) -> bool:
        return True

    def version(self) -> tuple[int, ...]:
        return tuple(map(int, metadata.version("solveq").split(".")[:3]))

    def solve(
        self,
        model: Any,
        *,
        tee: bool = False,
        load_solutions: bool = True,
        warmstart: bool | None = None,
        logfile: str | None = None,
        options: dict[str, Any] | None = None,
        suffixes: list[str] | None = None,
        keepfiles: bool = False,
        symbolic_solver_labels: bool = True,  # Names always travel.
        **settings: Any,
    ) -> Any:
        if not isinstance(model, BlockData):
            raise Unsupported(
                f"solveq solves a ConcreteModel or one of its blocks, but got a {type(model).__name__}."
            )
        if keepfiles:
            raise Unsupported(
                "keepfiles cannot be honoured, since no files are written. The job keeps its input."
            )
        imported = [
            each
            for each in model.component_objects(pyo.Suffix, active=True, descend_into=False)
            if each.import_enabled()
        ]
        wanted = {*(suffixes or ()), *(each.local_name for each in imported)}
        if unknown := wanted - {"dual", "rc"}:
            raise Unsupported(f"solveq cannot fill the suffix {min(unknown)}. It has dual and rc.")
        if twice := settings.keys() & (options or {}).keys():
            raise Unsupported(f"{min(twice)} is both a keyword and in options. Keep one.")
        given = merged(
            {"relative_gap": 0}, self._settings, self.options, settings | (options or {}), aliases=_ALIASES
        )
        run = Run(given, model.name if model.name != "unknown" else None)
        text, written, names = _write(model)
        if not (warmstart or (warmstart is None and not _LINEAR.match(text))):
            text = _STARTING_VALUES.sub("", text)
        answer = run.solve_nl(text.encode(), *names, len(written.constraints))
        self.job = answer.job
        if tee:
            print(run.client.log(answer.job))
        if logfile:
            Path(logfile).write_text(run.client.log(answer.job), encoding="utf-8")
        results = _results(answer, written)
        if answer.values is not None:
            _add_solution(results, answer, written, wanted)
        if load_solutions and answer.values is not None:
            _load(model, results, answer, written)
            results.solution.clear()
        elif load_solutions:
            for suffix in imported:
                suffix.clear()
            log.warning(
                "Job %s ended as %s with no solution, so the model keeps the values that it had.",
                answer.job.id,
                answer.job.termination,
            )
        return results


def _load(model: Any, results: Any, answer: Answer, written: Any) -> None:
    if hasattr(model, "solutions"):
        model.solutions.load_from(results)
        return
    # A block keeps no solutions of its own.
    for variable, value in zip(written.variables, answer.values or (), strict=True):
        variable.set_value(value, skip_validation=True)
    for name, components, numbers in (
        ("dual", written.constraints, answer.duals),
        ("rc", written.variables, answer.reduced_costs),
    ):
        if isinstance(suffix := model.component(name), pyo.Suffix) and suffix.import_enabled():
            suffix.clear()
            suffix.update(zip(components, numbers or (), strict=False))


def _write(model: Any) -> tuple[str, Any, tuple[list[str], list[str]]]:
    with _sets_of_their_own(model) as members:
        text = io.StringIO()
        written = NLWriter().write(
            model,
            text,
            scale_model=False,
            linear_presolve=False,
            skip_trivial_constraints=False,
            export_nonlinear_variables=members,
        )
        names = (
            [each.name for each in written.variables],
            [each.name for each in (*written.constraints, *written.objectives)],
        )
    if len(written.objectives) > 1:
        raise Unsupported(
            f"{written.objectives[0].name} and {written.objectives[1].name} are both active objectives. "
            "Deactivate all but one."
        )
    return text.getvalue(), written, names


@contextlib.contextmanager
def _sets_of_their_own(model: Any) -> Iterator[list[Any]]:
    """Pyomo's writer loses a member of an ordered set that is fixed, or is in a second set.

    While the model is written, such a set is replaced by one of copies. Yields the members of all sets.
    """
    sets = list(model.component_data_objects(pyo.SOSConstraint, active=True))
    uses = Counter(id(member) for each in sets for member in each.get_variables())
    replaced = [
        each for each in sets if any(member.fixed or uses[id(member)] > 1 for member in each.get_variables())
    ]
    block = pyo.Block()
    try:
        if replaced:
            model.add_component(unique_component_name(model, "ordered_sets"), block)
            block.copy = pyo.VarList()
            block.equal = pyo.ConstraintList()
        for number, each in enumerate(replaced):
            each.deactivate()
            weights = {}
            for member, weight in each.get_items():
                copy = block.copy.add()
                copy.bounds = (member.value, member.value) if member.fixed else member.bounds
                block.equal.add(copy == member)
                weights[copy.index()] = weight
            block.add_component(
                f"set_{number}",
                pyo.SOSConstraint(var=block.copy, index=list(weights), weights=weights, sos=each.level),
            )
        yield [
            member
            for each in model.component_data_objects(pyo.SOSConstraint, active=True)
            for member in each.get_variables()
        ]
    finally:
        for each in replaced:
            each.activate()
        if replaced:
            model.del_component(block)


def _results(answer: Answer, written: Any) -> Any:
    job = answer.job
    results = SolverResults()
    solver, problem = results.solver, results.problem
    solver.name = "solveq"
    solver.status, solver.termination_condition = _ENDINGS.get(
        str(job.termination), (SolverStatus.aborted, TerminationCondition.other)
    )
    solver.message = summary(job)
    solver.time = solver.wallclock_time = job.solve_time
    problem.number_of_variables = len(written.variables)
    problem.number_of_constraints = len(written.constraints)
    problem.number_of_objectives = len(written.objectives)
    problem.sense = written.objectives[0].sense if written.objectives else pyo.minimize
    lower, upper = (job.bound, job.objective) if problem.sense == pyo.minimize else (job.objective, job.bound)
    if lower is not None and job.termination != "unbounded":
        problem.lower_bound = lower
    if upper is not None and job.termination != "unbounded":
        problem.upper_bound = upper
    return results


def _add_solution(results: Any, answer: Answer, written: Any, wanted: set[str]) -> None:
    solution = Solution()
    solution.status = SolutionStatus.optimal if answer.solved else SolutionStatus.stoppedByLimit
    solution.gap = answer.job.absolute_gap
    symbols = SymbolMap()
    for column, (variable, value) in enumerate(zip(written.variables, answer.values or (), strict=True)):
        symbols.addSymbol(variable, f"v{column}")
        solution.variable[f"v{column}"] = {"Value": value} | (
            {"Rc": answer.reduced_costs[column]} if answer.reduced_costs and "rc" in wanted else {}
        )
    for row, constraint in enumerate(written.constraints if answer.duals and "dual" in wanted else ()):
        symbols.addSymbol(constraint, f"c{row}")
        solution.constraint[f"c{row}"] = {"Dual": (answer.duals or [])[row]}
    for objective in written.objectives:
        symbols.addSymbol(objective, "o0")
        solution.objective["o0"] = {"Value": answer.job.objective}
    if wanted and answer.duals is None:
        log.warning(
            "Job %s has no %s. Only an LP or convex QP that is solved has.",
            answer.job.id,
            " or ".join(sorted(wanted)),
        )
    results.solution.insert(solution)
    results._smap = symbols


pyo.SolverFactory.register("solveq", doc="Solves on a Solveq service")(Solver)
