import math

import pyomo.environ as pyo
import pytest
from cases import CASES, CONFLICT, INF, market_split

import solveq.pyomo


def build(case, plain=False):
    model = pyo.ConcreteModel()
    names = [f"v{i}" if plain else each.name for i, each in enumerate(case.variables)]
    model.x = pyo.Var(names)
    xs = [model.x[name] for name in names]
    for x, each in zip(xs, case.variables, strict=True):
        x.domain = pyo.Integers if each.integer else pyo.Reals
        x.bounds = tuple(None if abs(end) == INF else end for end in (each.lower, each.upper))
    model.goal = pyo.Objective(
        expr=case.objective(xs) + 10, sense=pyo.maximize if case.maximize else pyo.minimize
    )
    model.row = pyo.Constraint(
        [row.name for row in case.rows],
        rule=lambda _, name: next(row for row in case.rows if row.name == name).over(xs),
    )
    if case.has_duals:
        model.dual, model.rc = (
            pyo.Suffix(direction=pyo.Suffix.IMPORT),
            pyo.Suffix(direction=pyo.Suffix.IMPORT),
        )
    return model


def solve(model, **settings):
    solver = pyo.SolverFactory("solveq")
    return solver.solve(model, **settings), solver.job


@pytest.mark.parametrize("case", CASES, ids=str)
def test_ends_as_highs_does(case):
    ours, theirs = build(case), build(case, plain=True)
    found, _ = solve(ours, timelimit=case.time_limit)
    expected = pyo.SolverFactory("appsi_highs").solve(
        theirs, timelimit=case.time_limit, load_solutions=case.ending == "optimal", options={"mip_rel_gap": 0}
    )
    assert found.solver.termination_condition == expected.solver.termination_condition
    assert pyo.check_optimal_termination(found) == (case.ending == "optimal")
    assert all(x.value is not None for x in ours.x.values()) == (case.ending in ("optimal", "stopped"))
    if case.ending == "optimal":
        assert (pyo.value(ours.goal), found.problem.lower_bound, found.problem.upper_bound) == pytest.approx(
            [pyo.value(theirs.goal)] * 3, abs=1e-4
        )
    if case.has_duals:
        assert [ours.dual[row] for row in ours.row.values()] == pytest.approx(
            [theirs.dual[row] for row in theirs.row.values()], abs=1e-6
        )
        assert [ours.rc[x] for x in ours.x.values()] == pytest.approx(
            [theirs.rc[x] for x in theirs.x.values()], abs=1e-6
        )


def test_an_empty_model_is_optimal():
    model = pyo.ConcreteModel()
    assert pyo.check_optimal_termination(solve(model)[0])
    model.goal = pyo.Objective(expr=3)
    assert solve(model)[1].objective == 3


def test_a_fixed_variable_that_breaks_a_constraint_makes_it_infeasible(client):
    model = build(CONFLICT)
    model.row["orders"].deactivate()
    model.x.fix(3)
    results, job = solve(model)
    assert results.solver.termination_condition == "infeasible"
    assert [each.name for each in client.explanation(job).conflict] == ["row[wood]"]


def test_a_conflict_has_the_authors_names(client):
    assert {each.text for each in client.explanation(solve(build(CONFLICT))[1]).conflict} == {
        "x[doors] + x[gates] <= 4",
        "x[doors] + x[gates] >= 5",
    }


@pytest.mark.parametrize(
    ("goal", "optimum"),
    [
        (lambda x, n: (x - 1.5) ** 2 + (n - 2.6) ** 2, 0.16),
        (lambda x, n: pyo.exp(x) - 2 * x + n, 2 - 2 * math.log(2)),
        (lambda x, n: x * pyo.log(x) + abs(n - 2.3), 0.3 - 1 / math.e),
        (lambda x, n: pyo.sin(x) * (n + 1), -6),
        (lambda x, n: -abs(x - 2) - pyo.sqrt(n + 4), -7),
        (lambda x, n: x + 4 / x + pyo.Expr_if(n >= 3, n - 9, 1 - n), -2),
        (lambda x, n: pyo.cosh(x - 1) + 2**n - 3 * n, -1),
    ],
)
def test_a_nonlinear_model_has_its_global_optimum(goal, optimum):
    model = pyo.ConcreteModel()
    model.x, model.n = pyo.Var(bounds=(0.1, 6), initialize=1), pyo.Var(bounds=(0, 5), domain=pyo.Integers)
    model.goal = pyo.Objective(expr=goal(model.x, model.n))
    results, job = solve(model)
    assert pyo.check_optimal_termination(results)
    assert (pyo.value(model.goal), job.objective) == pytest.approx((optimum, optimum), abs=1e-5)


def curve(lower, upper, function, least, most, sense, weight=0):
    model = pyo.ConcreteModel()
    model.x, model.y = pyo.Var(bounds=(lower, upper)), pyo.Var(bounds=(least, most))
    model.curve = pyo.Constraint(expr=model.y == function(model.x))
    model.goal = pyo.Objective(expr=model.y + weight * model.x, sense=sense)
    return model


@pytest.mark.parametrize(
    ("model", "optimum"),
    [
        (curve(-100, 100, pyo.tanh, -2, 2, pyo.maximize, 1), 101),
        (curve(30, 1000, pyo.tanh, -2, 2, pyo.minimize, 1), 31),
        (curve(0, 10, pyo.log, None, None, pyo.maximize), math.log(10)),
        (curve(0, 100, pyo.exp, None, 50, pyo.maximize), 50),
    ],
)
def test_a_function_may_leave_the_solvers_range_where_nothing_better_lies(model, optimum):
    assert pyo.check_optimal_termination(solve(model)[0])
    assert pyo.value(model.goal) == pytest.approx(optimum, abs=1e-5)


@pytest.mark.parametrize(
    "model",
    [
        curve(-100, -60, lambda x: 1 / (1 + pyo.exp(-x)), -2, 2, pyo.minimize, 1),
        curve(1e-12, 1, lambda x: -pyo.log10(x), None, None, pyo.maximize),
        curve(1e-12, 1, lambda x: -pyo.log10(x), 11, 14, pyo.minimize),
        curve(1e-10, 1, pyo.log, None, None, pyo.minimize),
        curve(1, None, pyo.log, None, None, pyo.maximize),
        curve(0, None, pyo.sqrt, None, None, pyo.maximize),
        curve(-1, 1, lambda x: 1 / x, None, None, pyo.minimize),
    ],
)
def test_nothing_is_claimed_where_the_solver_cannot_look(model):
    """SCIP alone gives each a wrong optimum, or calls it infeasible."""
    try:
        job = solve(model, timelimit=20)[1]
    except solveq.JobFailed as failure:
        job = failure.job
    assert job.termination in ("search_ended", "error")
    assert "cannot look where" in f"{job.error} {job.warnings}"


def test_a_block_is_solved_by_itself():
    model = pyo.ConcreteModel()
    model.part = pyo.Block([1, 2])
    part = model.part[1]
    part.x, part.dual = pyo.Var(), pyo.Suffix(direction=pyo.Suffix.IMPORT)
    part.need, part.goal = pyo.Constraint(expr=part.x >= 2), pyo.Objective(expr=3 * part.x)
    solve(part, keepfiles=False)
    assert (part.x.value, part.dual[part.need]) == (2, 3)


def test_a_recursion_through_named_expressions_does_not_explode():
    model = pyo.ConcreteModel()
    model.x = pyo.Var(bounds=(0.1, 0.2))
    model.step = pyo.Expression(range(26))
    model.step[0] = model.x
    for k in range(1, 26):
        model.step[k] = model.step[k - 1] + 0.1 * pyo.sin(model.step[k - 1])
    model.goal = pyo.Objective(expr=model.step[25])
    expected = 0.1
    for _ in range(25):
        expected += 0.1 * math.sin(expected)
    assert solve(model)[1].objective == pytest.approx(expected, abs=1e-5)


def test_a_piecewise_function_uses_an_ordered_set():
    model = pyo.ConcreteModel()
    model.x, model.y = pyo.Var(bounds=(0, 3)), pyo.Var()
    model.curve = pyo.Piecewise(
        model.y, model.x, pw_pts=[0, 1, 2, 3], f_rule=[0, 4, 1, 6], pw_constr_type="EQ", pw_repn="SOS2"
    )
    model.at = pyo.Constraint(expr=model.x == 1.5)
    model.goal = pyo.Objective(expr=model.y)
    assert solve(model)[1].objective == pytest.approx(2.5)


def test_members_of_ordered_sets_may_be_shared_fixed_or_unused():
    model = pyo.ConcreteModel()
    model.x = pyo.Var(range(8), bounds=(0, 1))
    model.x[3].fix(1)
    for name, members, level in (("a", [0, 1], 1), ("b", [1, 2], 1), ("c", [3, 4], 1), ("d", [5, 6, 7], 2)):
        model.add_component(name, pyo.SOSConstraint(var=model.x, index=members, sos=level))
    model.goal = pyo.Objective(
        expr=sum(gain * model.x[i] for i, gain in ((0, 2), (1, 3), (2, 2), (4, 9), (5, 1), (7, 2))),
        sense=pyo.maximize,
    )
    components = list(model.component_map())
    solve(model)
    assert pyo.value(model.goal) == pytest.approx(6)
    assert list(model.component_map()) == components
    assert model.a.active


def test_values_are_a_start_only_with_warmstart(client):
    case = market_split(0.3)
    firsts = []
    for warm in (True, None):
        model = build(case)
        for x, value in zip(
            model.x.values(),
            [1] + [0] * 69 + [row.side - row.coefficients[0] for row in case.rows],
            strict=True,
        ):
            x.value = value
        job = solve(model, warmstart=warm, timelimit=0.3)[1]
        firsts.append(any(event.found_by == "start" for event in client.events(job)))
    assert firsts == [True, False]


def test_a_solution_can_be_loaded_later():
    model = build(CASES[0])
    results, job = solve(model, load_solutions=False)
    assert model.x["x0"].value is None
    model.solutions.load_from(results)
    assert pyo.value(model.goal) == pytest.approx(job.objective)


def test_options_come_from_the_factory_the_solver_and_the_call():
    solver = pyo.SolverFactory("solveq", seed=4, options={"mipgap": 0.25})
    solver.options["threads"] = 1
    solver.solve(build(CASES[2]), options={"solver": "highs"}, timelimit=8)
    assert (
        solver.job.options.items()
        >= {"seed": 4, "relative_gap": 0.25, "threads": 1, "solver": "highs", "time_limit": 8}.items()
    )


@pytest.mark.parametrize(
    ("change", "word"),
    [
        (lambda model: model.add_component("second", pyo.Objective(expr=model.x["x0"])), "second"),
        (lambda model: model.add_component("c", pyo.Constraint(expr=pyo.floor(model.x["x0"]) <= 3)), "floor"),
        (
            lambda model: model.add_component(
                "c", pyo.Constraint(expr=pyo.Expr_if(model.x["x0"] >= 1, 1, 2) <= 3)
            ),
            "near miss",
        ),
        (
            lambda model: (
                model.add_component("c", pyo.Constraint(expr=model.x["x0"] ** model.x["x1"] <= 3))
                or model.x["x0"].setlb(-1)
            ),
            "negative",
        ),
        (lambda model: model.add_component("zL_out", pyo.Suffix(direction=pyo.Suffix.IMPORT)), "zL_out"),
        (
            lambda model: model.add_component(
                "priority", pyo.Suffix(direction=pyo.Suffix.EXPORT, initialize=[(model.x["x0"], 2)])
            ),
            "priority",
        ),
    ],
)
def test_what_cannot_be_honoured_is_an_error(change, word):
    model = build(CASES[0])
    change(model)
    with pytest.raises(solveq.SolveqError, match=word):
        solve(model)


def test_duals_of_an_earlier_solve_do_not_outlive_an_infeasible_one():
    model = build(next(case for case in CASES if case.has_duals))
    solve(model)
    assert len(model.dual) > 0
    x = next(iter(model.x.values()))
    model.above, model.below = pyo.Constraint(expr=x >= 2), pyo.Constraint(expr=x <= 1)
    assert solve(model)[1].termination == "infeasible"
    assert (len(model.dual), len(model.rc)) == (0, 0)


@pytest.mark.parametrize("keyword", ["timelimit", "time_limit"])
def test_one_call_must_not_set_an_option_twice(keyword):
    with pytest.raises(solveq.Unsupported, match="Keep one"):
        solve(build(CASES[0]), options={"time_limit": 3}, **{keyword: 5})
