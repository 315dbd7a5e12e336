import math

import pulp
import pytest
from cases import CASES, CONFLICT, INF, market_split

import solveq

PULP_4 = hasattr(pulp, "LpSolveStats")
pytestmark = pytest.mark.filterwarnings("ignore::DeprecationWarning")


def variable(problem, *arguments):
    return problem.add_variable(*arguments) if PULP_4 else pulp.LpVariable(*arguments)


def build(case, plain=False):
    problem = pulp.LpProblem(case.name, pulp.LpMaximize if case.maximize else pulp.LpMinimize)
    xs = [
        variable(
            problem,
            f"v{i}" if plain else each.name,
            *(None if abs(end) == INF else end for end in (each.lower, each.upper)),
            "Integer" if each.integer else "Continuous",
        )
        for i, each in enumerate(case.variables)
    ]
    problem += case.objective(xs) + 10
    for row in case.rows:
        problem += row.over(xs), row.name
    return problem, xs


def rows(problem):
    return list(problem.constraints() if callable(problem.constraints) else problem.constraints.values())


def ending(problem, solver):
    result = problem.solve(solver)
    return (result.status, result.has_solution) if PULP_4 else (result, problem.sol_status)


def usual(**options):
    return (pulp.COIN_CMD if PULP_4 else pulp.PULP_CBC_CMD)(msg=False, **options)


@pytest.mark.parametrize("case", CASES, ids=str)
def test_ends_as_cbc_does(case):
    (ours, xs), (theirs, their_xs) = build(case), build(case, plain=True)
    found = ending(ours, solveq.pulp.Solver(timeLimit=case.time_limit))
    # PuLP 4 negates a maximum for CBC, and leaves the duals negated.
    expected = ending(
        theirs, pulp.HiGHS(msg=False) if PULP_4 and case.has_duals else usual(timeLimit=case.time_limit)
    )
    # CBC's "Integer infeasible" gets another sol_status than its "Infeasible".
    compared = 1 if case.ending == "infeasible" else 2
    assert found[:compared] == expected[:compared]
    if case.ending == "optimal":
        assert ours.objective.value() == pytest.approx(theirs.objective.value(), abs=1e-5)
    if case.ending in ("optimal", "stopped"):
        assert ours.valid(1e-6)
    else:
        assert [x.varValue for x in xs] == [None] * len(xs)
    if case.has_duals:
        for mine, other in zip(xs, their_xs, strict=True):
            assert (mine.varValue, mine.dj) == pytest.approx((other.varValue, other.dj), abs=1e-5)
        for mine, other in zip(rows(ours), rows(theirs), strict=True):
            assert (mine.pi, mine.slack) == pytest.approx(
                (other.pi, -other.value() if PULP_4 else other.slack), abs=1e-5
            )


def test_an_empty_problem_is_optimal():
    assert ending(pulp.LpProblem(), solveq.pulp.Solver()) == ending(pulp.LpProblem(), usual())


def test_a_conflict_has_the_authors_names(client):
    solver = solveq.pulp.Solver()
    build(CONFLICT)[0].solve(solver)
    assert solver.job.name == "infeasible"
    assert {(each.name, each.text) for each in client.explanation(solver.job).conflict} == {
        ("wood", "doors + gates <= 4"),
        ("orders", "doors + gates >= 5"),
    }


def test_variables_that_share_a_name_stay_apart():
    problem = pulp.LpProblem()
    xs = [variable(problem, name, 0, upper) for name, upper in (("x", 1), ("x", 2), ("x#1", 3))]
    problem += -pulp.lpSum(xs)
    problem.solve(solveq.pulp.Solver())
    assert [x.varValue for x in xs] == [1, 2, 3]


def test_mip_false_solves_the_relaxation():
    ours, theirs = build(CASES[5])[0], build(CASES[5])[0]
    ours.solve(solveq.pulp.Solver(mip=False))
    theirs.solve(usual(mip=False))
    assert ours.objective.value() == pytest.approx(theirs.objective.value(), abs=1e-5)
    assert rows(ours)[0].pi == 0.5
    ours.solve(solveq.pulp.Solver())
    assert all(row.pi is None or math.isnan(row.pi) for row in rows(ours))


def test_a_warm_start_is_the_first_solution(client):
    case = market_split(0.3)
    problem, xs = build(case)
    for x, value in zip(xs, [0] * 70 + [row.side for row in case.rows], strict=True):
        x.setInitialValue(value)
    solver = solveq.pulp.Solver(warmStart=True, timeLimit=0.3)
    problem.solve(solver)
    assert client.solution(solver.job, 1).objective == 10 + sum(row.side for row in case.rows)


def test_ordered_sets_may_overlap():
    problem = pulp.LpProblem("sets", pulp.LpMaximize)
    a, b, c, d = xs = [variable(problem, name, 0, 1) for name in "abcd"]
    problem += 5 * a + 4 * b + 3 * c + 6 * d
    for kind, members in ((2, {a: 1, c: 3, b: 2}), (1, {a: 1, d: 2})):
        if PULP_4:
            problem.add_sos_group(getattr(pulp._rustcore.SosKind, f"Sos{kind}"), "set", members)
        else:
            getattr(problem, f"sos{kind}")["set"] = members
    problem.solve(solveq.pulp.Solver())
    assert [x.varValue for x in xs] == [0, 1, 1, 1]


def test_options_reach_the_job(tmp_path):
    solver = solveq.pulp.Solver(
        timeLimit=9,
        gapRel=0.5,
        gapAbs=2,
        threads=1,
        solver="highs",
        labels={"team": "a"},
        logPath=tmp_path / "log",
    )
    build(CASES[2])[0].solve(solver)
    assert (
        solver.job.options.items()
        >= {"time_limit": 9, "relative_gap": 0.5, "absolute_gap": 2, "threads": 1, "solver": "highs"}.items()
    )
    assert solver.job.labels == {"team": "a"}
    assert "9 variables" in (tmp_path / "log").read_text()


@pytest.mark.parametrize(
    "options",
    [{"cuts": True}, {"options": ["sec 5"]}, {"keepFiles": True}, {"gapRel": 0.1, "relative_gap": 0.2}],
    ids=str,
)
def test_an_option_that_cannot_be_honoured_is_an_error(options):
    with pytest.raises(solveq.SolveqError, match=next(iter(options))):
        build(CASES[0])[0].solve(solveq.pulp.Solver(**options))
