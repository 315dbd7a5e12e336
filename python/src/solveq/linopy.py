"""linopy's solver, and so PyPSA's: `model.solve(remote=solveq.linopy.Remote())`."""

import itertools
import math
from pathlib import Path
from types import SimpleNamespace
from typing import Any

import linopy.common
import numpy as np
import scipy.sparse

from solveq._errors import Unsupported
from solveq._matrix import Indicator, Matrix
from solveq._records import Job, Json
from solveq._run import Answer, Run, merged

__all__ = ["Remote"]

_ALIASES = {
    "time_limit": "time_limit",
    "threads": "threads",
    "presolve": "presolve",
    "mip_rel_gap": "relative_gap",
    "mip_abs_gap": "absolute_gap",
    "random_seed": "seed",
    "log_to_console": "progress",
    "solver_name": "solver",
}
_ENDINGS = {
    "gap_limit": "optimal",
    "canceled": "user_interrupt",
    "memory_limit": "resource_interrupt",
    "objective_limit": "terminated_by_limit",
    "search_ended": "terminated_by_limit",
}


class Remote:
    """Takes Solveq's settings, while `solve` takes the solver's. After a solve, `job` is its job."""

    def __init__(self, *, warm_start: bool = False, **settings: Any) -> None:
        self.job: Job | None = None
        self._warm_start = warm_start
        self._settings = settings

    def solve_on_remote(
        self,
        model: Any,
        *,
        log_fn: str | Path | None = None,
        sanitize_zeros: bool = True,
        io_api: str | None = None,  # Neither of these two changes what is solved.
        reformulate_sos: bool | str = False,
        **options: Any,
    ) -> Any:
        """Returns as much of a solved model as linopy copies from."""
        run = Run(merged(_options(options), self._settings, aliases=_ALIASES))
        if sanitize_zeros:
            model.constraints.sanitize_zeros()
        arrays = model.matrices
        columns = _Places(arrays.vlabels)
        matrix = _matrix(model, arrays, columns)
        if self._warm_start and model.status == "ok":
            for _, variable in model.variables.items():
                places, values = (
                    columns.of(variable.labels).ravel(),
                    (variable.solution * _scaling(variable)).values.ravel()
                    if "solution" in variable.data
                    else [],
                )
                matrix.start.update(
                    (place, value)
                    for place, value in zip(places.tolist(), values, strict=False)
                    if place >= 0 and math.isfinite(value)
                )
        answer = matrix.solve(run)
        self.job = answer.job
        if log_fn:
            Path(log_fn).write_text(run.client.log(answer.job), encoding="utf-8")
        model.reset_solution()
        return _solved(model, answer, columns, _Places(arrays.clabels))


class _Places:
    """From linopy's labels to positions in its matrices. What is masked has the label and the position -1."""

    def __init__(self, labels: Any) -> None:
        self.size = len(labels)
        self._places = np.full(int(labels.max(initial=-1)) + 2, -1)
        self._places[labels] = np.arange(self.size)

    def of(self, labels: Any) -> Any:
        return self._places[np.minimum(labels.values, len(self._places) - 1)]

    def spread(self, values: Any, labels: Any) -> Any:
        padded = np.full(self.size + 1, math.nan) if values is None else np.append(values, math.nan)
        return labels.copy(data=padded[self.of(labels)])

    def names(self, families: list[tuple[str, Any]]) -> list[str]:
        names = np.empty(self.size + 1, dtype=object)
        for name, family in families:
            names[self.of(family.labels).ravel()] = _members(name, family.labels)
        return list(names[:-1])


def _members(name: str, labels: Any) -> list[str]:
    keys = [
        [",".join(map(str, key)) if isinstance(key, tuple) else str(key) for key in labels.get_index(dim)]
        for dim in labels.dims
    ]
    return [f"{name}[{','.join(key)}]" for key in itertools.product(*keys)] if keys else [name]


def _options(given: Json) -> Json:
    for name in ("problem_fn", "solution_fn", "basis_fn", "warmstart_fn", "keep_files"):
        if given.pop(name, None):
            raise Unsupported(
                f"{name} cannot be honoured, since no files are written here. "
                "To start from the last solution, use Remote(warm_start=True)."
            )
    if "output_flag" in given:
        given["log_to_console"] = given.pop("output_flag") and given.get("log_to_console", True)
    options = {name: value for name, value in given.items() if name in _ALIASES}
    if options.get("presolve") in ("on", "off", "choose"):
        options["presolve"] = options["presolve"] != "off"
    return options | {
        "solver_parameters": {name: value for name, value in given.items() if name not in _ALIASES} or None
    }


def _is_indicator(constraint: Any) -> bool:
    return bool(getattr(constraint, "is_indicator", False))


def _scaling(variable: Any) -> Any:
    return getattr(variable, "solver_scaling", 1.0)


def _limits(senses: Any, sides: Any) -> tuple[list[float], list[float]]:
    return np.where(senses == "<", -math.inf, sides).tolist(), np.where(
        senses == ">", math.inf, sides
    ).tolist()


def _matrix(model: Any, arrays: Any, columns: _Places) -> Matrix:
    rows = scipy.sparse.csr_array((0, columns.size) if arrays.A is None else arrays.A, copy=True)
    rows.sum_duplicates()
    row_lower, row_upper = _limits(arrays.sense, arrays.b) if rows.shape[0] else ([], [])
    curvature = scipy.sparse.coo_array((1, 1) if arrays.Q is None else arrays.Q)
    binary = arrays.vtypes == "B"
    return Matrix(
        names=columns.names(list(model.variables.items())),
        lower=np.where(binary, np.maximum(arrays.lb, 0), arrays.lb).tolist(),
        upper=np.where(binary, np.minimum(arrays.ub, 1), arrays.ub).tolist(),
        integer=(binary | (arrays.vtypes == "I")).tolist(),
        row_names=_Places(arrays.clabels).names(
            [(name, each) for name, each in model.constraints.items() if not _is_indicator(each)]
        ),
        row_lower=row_lower,
        row_upper=row_upper,
        starts=rows.indptr.tolist(),
        columns=rows.indices.tolist(),
        coefficients=rows.data.tolist(),
        costs={column: cost for column, cost in enumerate(arrays.c.tolist()) if cost},
        maximize=model.objective.sense == "max",
        products=list(
            zip(curvature.row.tolist(), curvature.col.tolist(), (curvature.data / 2).tolist(), strict=True)
        ),
        semi_continuous=np.flatnonzero(arrays.vtypes == "S").tolist(),
        indicators=_indicators(model, arrays),
        ordered_sets=_ordered_sets(model, columns),
    )


def _indicators(model: Any, arrays: Any) -> list[Indicator]:
    names = [
        member
        for name, family in model.constraints.items()
        if _is_indicator(family)
        for member in itertools.compress(_members(name, family.labels), family.labels.values.ravel() >= 0)
    ]
    if not names:
        return []
    rows = arrays.indicator_A
    terms = [
        list(zip(rows.indices[start:end].tolist(), rows.data[start:end].tolist(), strict=True))
        for start, end in itertools.pairwise(rows.indptr)
    ]
    parts = (
        names,
        arrays.indicator_binvar.tolist(),
        arrays.indicator_binval.tolist(),
        terms,
        *_limits(arrays.indicator_sense, arrays.indicator_b),
    )
    return [Indicator(*each) for each in zip(*parts, strict=True)]


def _ordered_sets(model: Any, columns: _Places) -> list[tuple[int, list[int]]]:
    sets = []
    for _, variable in model.variables.items():
        if kind := variable.attrs.get("sos_type"):
            along = variable.attrs["sos_dim"]
            # Up to 0.9.0, linopy orders a set by its coordinates, and since then as they were declared.
            labels = (
                variable.labels if hasattr(linopy.common, "sos_weights") else variable.labels.sortby(along)
            )
            places = columns.of(labels.transpose(..., along))
            sets += [
                (int(kind), members[members >= 0].tolist())
                for members in places.reshape(-1, places.shape[-1])
            ]
    return sets


def _solved(model: Any, answer: Answer, columns: _Places, rows: _Places) -> SimpleNamespace:
    job = answer.job
    scale = getattr(model.objective, "scaling", 1.0)
    values = None if answer.values is None else np.array(answer.values)
    duals = None if answer.duals is None else np.array(answer.duals) / scale
    constraints: dict[str, Any] = dict.fromkeys(model.constraints, ())
    for name, each in model.constraints.items():
        if duals is not None and not _is_indicator(each):
            constraints[name] = (rows.spread(duals, each.labels) * getattr(each, "scaling", 1.0)).to_dataset(
                name="dual"
            )
    return SimpleNamespace(
        status="warning" if values is None else "ok",
        termination_condition=_ENDINGS.get(str(job.termination), job.termination),
        objective=SimpleNamespace(
            value=math.nan if values is None or job.objective is None else job.objective / scale
        ),
        variables={
            name: SimpleNamespace(solution=columns.spread(values, each.labels) / _scaling(each))
            for name, each in model.variables.items()
        },
        constraints=constraints,
    )
