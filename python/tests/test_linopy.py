import linopy
import numpy as np
import pandas as pd
import pypsa
import pytest
import xarray as xr
from cases import CASES, CONFLICT, market_split

import solveq

HIGHS = {"solver_name": "highs", "log_to_console": False}


def market(case):
    """In arrays, since linopy takes seconds over so many single variables."""
    model = linopy.Model()
    columns, rows = (
        pd.RangeIndex(len(case.variables), name="column"),
        pd.RangeIndex(len(case.rows), name="row"),
    )
    x = model.add_variables(
        0, pd.Series([each.upper for each in case.variables], columns), name="x", integer=True
    )
    weights = xr.DataArray([row.coefficients for row in case.rows], [rows, columns])
    model.add_constraints((weights * x).sum("column") == pd.Series([row.side for row in case.rows], rows))
    model.add_objective(pd.Series([each.cost for each in case.variables], columns) * x)
    return model


def build(case, plain=False):
    if case.time_limit:
        return market(case)
    model = linopy.Model()
    xs = [
        model.add_variables(
            each.lower, each.upper, name=f"v{i}" if plain else each.name, integer=each.integer
        )
        for i, each in enumerate(case.variables)
    ]
    for row in case.rows:
        model.add_constraints(row.over(xs), name=row.name)
    model.add_objective(case.objective(xs), sense="max" if case.maximize else "min")
    return model


def assert_same(ours, theirs, duals=True):
    assert ours.objective.value == pytest.approx(theirs.objective.value, abs=1e-5)
    for (_, mine), (_, other) in zip(ours.variables.items(), theirs.variables.items(), strict=True):
        xr.testing.assert_allclose(mine.solution, other.solution, atol=1e-4)
    for name in ours.constraints if duals else ():
        xr.testing.assert_allclose(ours.constraints[name].dual, theirs.constraints[name].dual, atol=1e-4)


@pytest.mark.parametrize("case", CASES, ids=str)
def test_ends_as_highs_does(case):
    ours, theirs = build(case), build(case, plain=True)
    options = {"time_limit": case.time_limit or 30, "mip_rel_gap": 0}
    found, expected = ours.solve(remote=solveq.linopy.Remote(), **options), theirs.solve(**HIGHS, **options)
    # With HiGHS the status is "ok" even when the time ran out before any solution.
    assert found == (("warning", "time_limit") if case.ending == "none" else expected)
    if case.ending == "optimal":
        assert_same(ours, theirs, case.has_duals)


def masked(**scaling):
    model, draw = linopy.Model(), np.random.default_rng(3)
    coords = [
        pd.Index(["north", "south, far"], name="site"),
        pd.date_range("2030-01-01", periods=3, name="day"),
    ]
    cost = xr.DataArray(draw.uniform(1, 9, (2, 3)), coords)
    make = model.add_variables(0, 8, coords, name="make", mask=cost < cost.max(), **scaling)
    buy = model.add_variables(0, coords=coords[1:], name="buy")
    need = xr.DataArray([9.0, 0, 11], coords[1:])
    model.add_constraints(make.sum("site") + buy >= need, name="need", mask=need > 0, **scaling)
    model.add_objective((cost * make).sum() + 20 * buy.sum(), **scaling)
    return model


def quadratic():
    model = linopy.Model()
    x, y = model.add_variables(0, name="x"), model.add_variables(0, name="y")
    model.add_constraints(x + 2 * y >= 7, name="need")
    model.add_objective(2 * x * x + x * y + 3 * y * y - x)
    return model


@pytest.mark.parametrize(
    "make", [masked, lambda: masked(scaling=4), quadratic], ids=["masked", "scaled", "quadratic"]
)
def test_has_the_values_and_duals_of_highs(make):
    ours, theirs = make(), make()
    assert ours.solve(remote=solveq.linopy.Remote()) == theirs.solve(**HIGHS)
    assert_same(ours, theirs)


def test_a_model_with_nothing_to_gain_is_optimal():
    model = linopy.Model()
    model.add_objective(0 * model.add_variables(1, 2, name="x"))
    assert model.solve(remote=solveq.linopy.Remote(), sanitize_zeros=False) == ("ok", "optimal")


def test_ordered_sets_semi_continuous_variables_and_indicators():
    model = linopy.Model()
    coords = [pd.Index([1, 2, 3], name="step"), pd.Index(["a", "b"], name="line")]
    x = model.add_variables(0, 1, coords, name="x")
    model.add_sos_constraints(x, 2, "step")
    batch = model.add_variables(5, 9, name="batch", semi_continuous=True)
    on, extra = model.add_variables(name="on", binary=True), model.add_variables(0, 50, name="extra")
    model.add_constraints(batch <= 4)
    model.add_indicator_constraints(on, 0, 2 * extra <= 6, name="off")
    model.add_objective(
        (xr.DataArray([[5, 1], [1, 2], [4, 3]], coords) * x).sum() + batch + extra - 100 * on, sense="max"
    )
    model.solve(remote=solveq.linopy.Remote())
    assert x.solution.values.tolist() == [[1, 0], [1, 1], [0, 1]]
    assert (batch.solution, extra.solution, model.objective.value) == (0, 3, 14)


@pytest.mark.parametrize(("by_coordinates", "best"), [(False, 6), (True, 9)])
def test_an_ordered_set_has_the_order_that_this_release_of_linopy_gives_it(monkeypatch, by_coordinates, best):
    model = linopy.Model()
    coords = [pd.Index([1, 3, 2], name="step")]
    x = model.add_variables(0, 1, coords, name="x")
    model.add_sos_constraints(x, 2, "step")
    model.add_constraints(x.sum() <= 3)
    model.add_objective((xr.DataArray([5, 1, 4], coords) * x).sum(), sense="max")
    if by_coordinates:
        monkeypatch.delattr(linopy.common, "sos_weights")
    model.solve(remote=solveq.linopy.Remote())
    assert model.objective.value == best


def test_names_have_their_coordinates(client):
    remote = solveq.linopy.Remote()
    masked().solve(remote=remote)
    assert "make[north,2030-01-01 00:00:00]" in client.solution(remote.job).solution["values"]
    build(CONFLICT).solve(remote=remote)
    assert {each.name for each in client.explanation(remote.job).conflict} == {"wood", "orders"}


def test_the_last_solution_is_a_warm_start(client):
    model, remote = build(market_split(1)), solveq.linopy.Remote(warm_start=True, time_limit=0.5)
    model.solve(remote=remote)
    first = model.objective.value
    model.solve(remote=remote)
    assert client.solution(remote.job, 1).objective == first


def test_a_solvers_own_options_reach_it_or_are_an_error():
    remote = solveq.linopy.Remote()
    masked().solve("highs", remote=remote, solver="ipm", presolve="off")
    assert (
        remote.job.options.items()
        >= {"solver": "highs", "solver_parameters": {"solver": "ipm"}, "presolve": False}.items()
    )
    for options in (
        {"solver_name": "gurobi"},
        {"solver_name": "highs", "BarHomogeneous": 1},
        {"basis_fn": "basis"},
    ):
        with pytest.raises(solveq.SolveqError, match=r"gurobi|BarHomogeneous|basis_fn"):
            masked().solve(remote=remote, **options)


def network():
    grid, draw = pypsa.Network(), np.random.default_rng(5)
    grid.set_snapshots(pd.date_range("2030-01-01", periods=24, freq="h"))
    grid.add("Carrier", "AC")
    grid.add("Bus", ["coast", "city"])
    grid.add("Line", "link", bus0="coast", bus1="city", x=0.1, r=0.01, s_nom=60)
    grid.add(
        "Generator",
        "wind",
        bus="coast",
        p_nom_extendable=True,
        capital_cost=90,
        p_max_pu=draw.uniform(0, 1, 24),
    )
    grid.add("Generator", "gas", bus="city", p_nom=200, marginal_cost=draw.uniform(40, 60, 24))
    grid.add(
        "StorageUnit", "battery", bus="coast", p_nom=20, max_hours=3, efficiency_store=0.9, marginal_cost=0.1
    )
    grid.add("Load", "homes", bus="city", p_set=draw.uniform(40, 120, 24))
    return grid


@pytest.mark.filterwarnings("ignore::FutureWarning")
def test_a_pypsa_network_has_the_cost_and_prices_of_highs():
    ours, theirs = network(), network()
    assert ours.optimize(remote=solveq.linopy.Remote()) == theirs.optimize(**HIGHS) == ("ok", "optimal")
    assert ours.objective == pytest.approx(theirs.objective)
    assert ours.generators.p_nom_opt.values == pytest.approx(theirs.generators.p_nom_opt.values)
    assert ours.buses_t.marginal_price.values == pytest.approx(theirs.buses_t.marginal_price.values, abs=1e-5)
