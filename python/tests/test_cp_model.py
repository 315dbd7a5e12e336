import random
import threading

import pytest
from cases import CASES, ODD_NAMES, market_split
from ortools.sat.python import cp_model

import solveq


def build(case):
    model = cp_model.CpModel()
    xs = [
        model.new_int_var(int(max(each.lower, -9999)), int(min(each.upper, 9999)), each.name)
        for each in case.variables
    ]
    for row in case.rows:
        whole = row._replace(
            coefficients=[round(100 * value) for value in row.coefficients], side=round(100 * row.side)
        )
        model.add(whole.over(xs)).with_name(row.name)
    (model.maximize if case.maximize else model.minimize)(case.objective(xs) + 10)
    return model, xs


def schedule():
    model = cp_model.CpModel()
    lengths = [3, 5, 2, 7]
    starts = [model.new_int_var(0, 30, "") for _ in lengths]
    model.add_no_overlap(
        [
            model.new_fixed_size_interval_var(start, length, "")
            for start, length in zip(starts, lengths, strict=True)
        ]
    )
    model.minimize(sum((i + 1) * start for i, start in enumerate(starts)))
    return model


def queens():
    model = cp_model.CpModel()
    rows = [model.new_int_var(0, 7, name) for name in ODD_NAMES]
    for slope in (-1, 0, 1):
        model.add_all_different(row + slope * i for i, row in enumerate(rows))
    return model


def invalid():
    model = cp_model.CpModel()
    model.new_int_var(5, 1, "backwards")
    return model


@pytest.mark.parametrize(
    "case",
    [*CASES, schedule, queens, invalid, cp_model.CpModel],
    ids=lambda case: getattr(case, "__name__", str(case)),
)
def test_ends_as_cp_sat_does(case):
    model = case() if callable(case) else build(case)[0]
    ours, theirs = solveq.cp_model.CpSolver(), cp_model.CpSolver()
    for solver in (ours, theirs):
        solver.parameters.max_time_in_seconds = getattr(case, "time_limit", None) or 30
    status = ours.solve(model)
    assert status == theirs.solve(model)
    if status == cp_model.OPTIMAL:
        assert (ours.objective_value, ours.best_objective_bound) == pytest.approx(
            [theirs.objective_value] * 2
        )
    if status in (cp_model.OPTIMAL, cp_model.FEASIBLE):
        for index in range(len(model.proto.variables)):
            variable = model.get_int_var_from_proto_index(index)
            model.add(variable == ours.value(variable))
        assert theirs.solve(model) == cp_model.OPTIMAL
        assert theirs.objective_value == pytest.approx(ours.objective_value)


class Collector(cp_model.CpSolverSolutionCallback):
    def __init__(self, objective, most):
        super().__init__()
        self.objective, self.most, self.seen = objective, most, []

    def on_solution_callback(self):
        assert self.value(self.objective) == self.objective_value
        self.seen.append(self.objective_value)
        if len(self.seen) == self.most:
            self.stop_search()


def test_a_callback_sees_improving_solutions_and_stops_the_search():
    case = market_split(None)
    model, xs = build(case)
    for x, value in zip(xs, [0] * 70 + [row.side for row in case.rows], strict=True):
        model.add_hint(x, value)
    solver, collector, bounds = solveq.cp_model.CpSolver(), Collector(case.objective(xs) + 10, 2), []
    solver.best_bound_callback = bounds.append
    assert solver.solve(model, collector) == cp_model.FEASIBLE
    assert solver.job.termination == "canceled"
    assert collector.seen[0] > collector.seen[1] >= solver.objective_value >= bounds[-1]
    assert len(collector.seen) == 2


def test_another_thread_stops_the_search():
    solver = solveq.cp_model.CpSolver()
    solver.best_bound_callback = lambda _: threading.Thread(target=solver.stop_search).start()
    assert solver.solve(build(market_split(None))[0]) in (cp_model.FEASIBLE, cp_model.UNKNOWN)
    assert solver.job.termination == "canceled"


def test_a_callback_that_raises_stops_the_job(client):
    solver = solveq.cp_model.CpSolver()
    with pytest.raises(AssertionError):
        solver.solve(build(market_split(None))[0], Collector(-1, 9))
    assert client.wait(solver.job).termination == "canceled"


def test_a_conflict_has_the_authors_names(client):
    model = cp_model.CpModel()
    a, b = (model.new_int_var(0, 9, name) for name in "ab")
    tasks = [model.new_fixed_size_interval_var(start, 5, f"task {start}") for start in (a, b)]
    model.add_no_overlap(tasks).with_name("one machine")
    model.add(a + b <= 18).with_name("idle")
    rush, calm = model.new_bool_var("rush"), model.new_bool_var("calm")
    model.add(a + b <= 3).only_enforce_if(rush)
    model.add_assumptions([~calm, rush])
    solver = solveq.cp_model.CpSolver()
    assert solver.solve(model) == cp_model.INFEASIBLE
    assert solver.sufficient_assumptions_for_infeasibility() == [rush.index]
    assert [(each.name, each.text) for each in client.explanation(solver.job).conflict] == [
        ("one machine", "no_overlap(task a, task b)"),
        ("constraint[4]", "if rush then a + b <= 3"),
        ("assumptions[1]", "bool_and(rush)"),
    ]


def test_a_value_that_cannot_travel_exactly_is_an_error():
    model = cp_model.CpModel()
    model.maximize(model.new_int_var(0, 2**55 + 1, "vast"))
    with pytest.raises(solveq.Unsupported, match="vast"):
        solveq.cp_model.CpSolver().solve(model)


def test_parameters_reach_the_job():
    solver, lines = solveq.cp_model.CpSolver(), []
    solver.parameters.num_workers, solver.parameters.random_seed, solver.parameters.linearization_level = (
        1,
        5,
        2,
    )
    solver.parameters.search_branching = cp_model.FIXED_SEARCH
    solver.parameters.log_search_progress, solver.log_callback = True, lines.append
    solver.solve(build(CASES[2])[0])
    own = {"linearization_level": 2, "search_branching": "FIXED_SEARCH"}
    assert (
        solver.job.options.items()
        >= {"threads": 1, "seed": 5, "solver": "cp-sat", "solver_parameters": own}.items()
    )
    assert any("CP-SAT" in line for line in lines)


@pytest.mark.parametrize("parameter", ["enumerate_all_solutions", "fix_variables_to_their_hinted_value"])
def test_a_parameter_that_cannot_be_honoured_is_an_error(parameter):
    solver = solveq.cp_model.CpSolver()
    setattr(solver.parameters, parameter, True)
    with pytest.raises(solveq.SolveqError, match=parameter):
        solver.solve(queens())


def test_an_objective_of_long_decimals_is_optimal_where_cp_sat_says_so():
    for seed in range(25):
        draw = random.Random(seed)
        model = cp_model.CpModel()
        flags = [model.new_bool_var(f"flag{i}") for i in range(5)]
        amounts = [model.new_int_var(-4, 6, f"amount{i}") for i in range(3)]
        model.add_bool_xor(flags[:3])
        model.add_bool_or([~flags[draw.randrange(5)]])
        model.add(amounts[0] + 2 * amounts[1] <= draw.randrange(9))
        model.add_assumption(flags[draw.randrange(5)])
        model.maximize(sum(draw.uniform(-3, 3) * each for each in flags + amounts))
        ours, theirs = solveq.cp_model.CpSolver(), cp_model.CpSolver()
        assert ours.solve(model) == theirs.solve(model), seed
        if ours.job.objective is not None:
            assert ours.objective_value == pytest.approx(theirs.objective_value, abs=1e-4)
            assert ours.best_objective_bound == pytest.approx(ours.objective_value)
