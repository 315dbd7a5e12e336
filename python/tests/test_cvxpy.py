import cvxpy as cp
import numpy as np
import pytest
from cases import CASES, CONFLICT, market_split

import solveq

pytestmark = pytest.mark.filterwarnings("ignore:Solution may be inaccurate")


def build(case):
    xs = [
        cp.Variable(name=each.name, integer=each.integer, bounds=[each.lower, each.upper])
        for each in case.variables
    ]
    rows = [row.over(xs).set_label(row.name) for row in case.rows]
    return cp.Problem((cp.Maximize if case.maximize else cp.Minimize)(case.objective(xs) + 10), rows), xs


@pytest.mark.parametrize("case", [each for each in CASES if each.ending != "none"], ids=str)
def test_ends_as_highs_does(case):
    (ours, xs), (theirs, their_xs) = build(case), build(case)
    ours.solve(solver=solveq.cvxpy.Solver(), time_limit=case.time_limit or 30, mip_rel_gap=0)
    theirs.solve(solver=cp.HIGHS, time_limit=float(case.time_limit or 30), mip_rel_gap=0.0)
    assert ours.status == theirs.status
    if case.ending != "stopped":
        assert ours.value == pytest.approx(theirs.value, abs=1e-5)
    if case.has_duals:
        assert [x.value for x in xs] == pytest.approx([x.value for x in their_xs], abs=1e-6)
        assert [row.dual_value for row in ours.constraints] == pytest.approx(
            [row.dual_value for row in theirs.constraints], abs=1e-6
        )


def portfolio(draw):
    x, factors = cp.Variable(8, nonneg=True), draw.normal(size=(12, 8))
    return cp.Problem(
        cp.Maximize(draw.uniform(size=8) @ x - cp.quad_form(x, factors.T @ factors)),
        [cp.sum(x) == 1, x <= 0.2],
    )


def lasso(draw):
    x = cp.Variable(6)
    return cp.Problem(
        cp.Minimize(cp.sum_squares(draw.normal(size=(15, 6)) @ x - draw.normal(size=15)) + 2 * cp.norm1(x)),
        [x[0] + x[1] >= 1],
    )


def nearest_matrix(draw):
    x = cp.Variable((3, 4))
    return cp.Problem(
        cp.Minimize(cp.sum_squares(x - draw.normal(size=(3, 4)))),
        [x >= 0, cp.sum(x, axis=0) == np.arange(1, 5)],
    )


@pytest.mark.parametrize("make", [portfolio, lasso, nearest_matrix])
def test_a_quadratic_program_has_clarabels_values_and_duals(make):
    ours, theirs = make(np.random.default_rng(1)), make(np.random.default_rng(1))
    assert ours.solve(solver=solveq.cvxpy.Solver()) == pytest.approx(
        theirs.solve(solver=cp.CLARABEL), abs=1e-6
    )
    assert ours.variables()[0].value == pytest.approx(theirs.variables()[0].value, abs=1e-4)
    for mine, other in zip(ours.constraints, theirs.constraints, strict=True):
        assert mine.dual_value == pytest.approx(other.dual_value, abs=1e-4)


def test_a_quadratic_program_may_have_integers_and_parameters():
    x, pick, aim = cp.Variable(2, integer=True), cp.Variable(boolean=True), cp.Parameter(2)
    problem, solver = (
        cp.Problem(cp.Minimize(cp.sum_squares(x - aim) - pick), [cp.abs(x) <= 9]),
        solveq.cvxpy.Solver(),
    )
    for aim.value, nearest in (([1.3, -2.8], [1, -3]), ([4.6, 20], [5, 9])):
        problem.solve(solver=solver)
        assert (list(x.value), pick.value) == (nearest, 1)


def test_an_empty_problem_is_optimal():
    assert cp.Problem(cp.Minimize(3)).solve(solver=solveq.cvxpy.Solver()) == 3
    assert cp.Problem(cp.Minimize(0 * cp.Variable())).solve(solver=solveq.cvxpy.Solver()) == 0


def test_a_limit_before_any_solution_is_an_error():
    with pytest.raises(cp.SolverError, match="time_limit"):
        build(market_split(None, exact=True))[0].solve(solver=solveq.cvxpy.Solver(time_limit=0.3))


def test_values_are_a_warm_start(client):
    case = market_split(None)
    problem, xs = build(case)
    for x, value in zip(xs, [0] * 70 + [row.side for row in case.rows], strict=True):
        x.value = value
    problem.solve(solver=solveq.cvxpy.Solver(time_limit=0.3))
    assert client.solution(problem.solver_stats.extra_stats, 1).objective == 10 + sum(
        row.side for row in case.rows
    )


def test_a_conflict_has_the_authors_names(client):
    solver = solveq.cvxpy.Solver()
    build(CONFLICT)[0].solve(solver=solver)
    assert {(each.name, each.text) for each in client.explanation(solver.job).conflict} == {
        ("wood", "doors + gates <= 4"),
        ("orders", "-doors - gates <= -5"),
    }


def test_members_of_a_matrix_are_named_by_their_indices(client):
    x, solver = cp.Variable((2, 3), name="ship", nonneg=True), solveq.cvxpy.Solver()
    cp.Problem(cp.Minimize(cp.sum(x)), [x >= np.arange(6).reshape(2, 3)]).solve(solver=solver)
    assert client.solution(solver.job).solution["values"] == {
        f"ship[{i},{j}]": 3 * i + j for i in range(2) for j in range(3)
    }


def test_what_cannot_be_honoured_is_an_error():
    with pytest.raises(solveq.InvalidInput, match="eps_abs"):
        build(CASES[0])[0].solve(solver=solveq.cvxpy.Solver(), eps_abs=1e-9)
    with pytest.raises(cp.SolverError):
        cp.Problem(cp.Minimize(cp.norm2(cp.Variable(3) - 1))).solve(solver=solveq.cvxpy.Solver())
