"""The service's reading of .nl files, beside Pyomo's own values and the AMPL solver library's."""

import io
import itertools
import os
import random
import subprocess
import sys
import zipfile
from pathlib import Path

import cvxpy
import pyomo.environ as pyo
import pytest
from cases import CASES
from pyomo.repn.plugins.nl_writer import NLWriter
from test_pyomo import build

import solveq

AMPL = str(Path(sys.executable).with_name("solveq-ampl"))
FAR = 1000
UNARY = [
    pyo.sin,
    pyo.cos,
    pyo.tanh,
    pyo.asinh,
    abs,
    lambda x: -x,
    lambda x: x**2,
    lambda x: pyo.sin(x) ** 3,
    lambda x: pyo.exp(pyo.cos(x)),
    lambda x: pyo.log(x * x + 1),
    lambda x: pyo.log10(abs(x) + 0.5),
    lambda x: pyo.sqrt(x**2 + 2),
    lambda x: pyo.tan(pyo.sin(x)),
    lambda x: pyo.sinh(pyo.cos(x)),
    lambda x: pyo.cosh(pyo.sin(x)),
    lambda x: pyo.acosh(x**2 + 1.5),
    lambda x: pyo.atanh(pyo.sin(x) / 2),
    lambda x: 1.5 ** pyo.sin(x),
    lambda x: (x**2 + 1) ** -0.7,
]
BINARY = [
    lambda x, y: x + y,
    lambda x, y: x - y,
    lambda x, y: x * pyo.tanh(y),
    lambda x, y: x / (y**2 + 1),
    lambda x, y: (pyo.sin(x) + 2) ** pyo.cos(y),
    lambda x, y: 2.5 * x - y / 4 + 0.3 * x * pyo.sin(y) + 1,
]


def nonlinear_model(seed):
    draw, model = random.Random(seed), pyo.ConcreteModel()
    model.x = pyo.Var(range(8), bounds=(-3, 3))
    for x in model.x.values():
        x.domain = draw.choice([pyo.Reals, pyo.Reals, pyo.Integers, pyo.Binary])
        x.value = draw.uniform(-2, 2) if x.is_continuous() else draw.randint(0, 1)
    leaves = list(model.x.values())

    def expression(depth):
        if depth == 0:
            return (
                draw.choice(leaves)
                if draw.random() < 0.7
                else draw.choice(leaves) * draw.choice(leaves) + draw.uniform(-1, 1)
            )
        if draw.random() < 0.5:
            return draw.choice(UNARY)(expression(depth - 1))
        return draw.choice(BINARY)(expression(depth - 1), expression(draw.randrange(depth)))

    model.named = pyo.Expression(range(2))
    for named in model.named.values():
        named.expr = pyo.sin(expression(1)) + draw.choice(leaves) / 2
        leaves.append(named)
    # Each is broken, by an amount that gives away its value.
    model.row = pyo.Constraint(
        range(3), rule=lambda *_: expression(draw.randint(0, 3)) + draw.choice(leaves) / 3 <= -FAR
    )
    model.goal = pyo.Objective(expr=expression(draw.randint(0, 3)) + draw.choice(leaves))
    return model


def checked(client, path, point):
    values = {f"x[{i}]": value for i, value in enumerate(point, 1)}
    return client._http.send("POST", "/v1/checks", {"values": values}, [(path.name, path.read_bytes())])


@pytest.mark.parametrize("seeds", [range(first, first + 20) for first in range(0, 200, 20)], ids=str)
def test_nonlinear_models_evaluate_as_in_pyomo_in_text_and_in_binary(client, asl, tmp_path, seeds):
    for seed in seeds:
        model, text = nonlinear_model(seed), io.StringIO()
        written = NLWriter().write(
            model, text, linear_presolve=False, scale_model=False, symbolic_solver_labels=seed % 2 == 0
        )
        (tmp_path / "text.nl").write_text(text.getvalue())
        asl("binary", tmp_path / "text", tmp_path / "binary")
        assert (tmp_path / "binary.nl").read_bytes().startswith(b"b")
        point = [x.value for x in written.variables]
        expected = [pyo.value(model.goal), *(pyo.value(row.body) + FAR for row in written.constraints)]
        assert asl("evaluate", tmp_path / "binary", points=[point])[0][0] == pytest.approx(expected[0])
        for name in ("text.nl", "binary.nl"):
            found = checked(client, tmp_path / name, point)
            amounts = {each["name"]: each["amount"] for each in found["violations"]}
            assert sorted(amounts) == ["c[1]", "c[2]", "c[3]"], seed
            assert [*found["objectives"].values(), *map(amounts.get, sorted(amounts))] == pytest.approx(
                expected, abs=1e-9
            ), seed
        halves = checked(client, tmp_path / "binary.nl", [0.5] * len(point))["violations"]
        assert {each["name"] for each in halves if each["family"] == "x"} == {
            f"x[{i}]" for i, x in enumerate(written.variables, 1) if not x.is_continuous()
        }


class Logic:
    """Random expressions over three small integers, in the operators that Pyomo does not write."""

    def __init__(self, seed):
        self.draw = random.Random(seed)

    def some(self, opcode, make, depth):
        count = self.draw.randint(3, 4)
        return f"o{opcode}\n{count}\n" + "".join(make(depth) for _ in range(count))

    def number(self, depth):
        draw, below = self.draw, depth - 1
        if depth <= 0:
            return f"v{draw.randrange(3)}\n" if draw.random() < 0.75 else f"n{draw.randint(-1, 2)}\n"
        return draw.choice(
            [
                lambda: f"o{draw.choice([0, 1, 6])}\n" + self.number(below) + self.number(0),
                lambda: f"o{draw.choice([15, 16])}\n" + self.number(below),
                lambda: self.some(draw.choice([11, 12, 54, 60]), self.number, 0),
                lambda: self.some(59, self.claim, below - 1),
                lambda: "o35\n" + self.claim(below - 1) + self.number(below) + self.number(0),
                lambda: "o64\n3\nn{}\nn-1\nn{}\nn1\nn{}\nv{}\n".format(
                    *draw.choices(range(-2, 3), k=3), draw.randrange(3)
                ),
            ]
        )()

    def claim(self, depth):
        draw, below = self.draw, depth - 1
        if depth <= 0:
            return f"o{draw.choice([22, 23, 24, 28, 29, 30])}\n" + self.number(depth + 1) + self.number(0)
        return draw.choice(
            [
                lambda: f"o{draw.choice([20, 21, 73])}\n" + self.claim(below) + self.claim(below),
                lambda: "o34\n" + self.claim(below),
                lambda: self.some(draw.choice([70, 71]), self.claim, below - 1),
                lambda: (
                    "o72\n" + self.claim(below) + self.claim(below) + draw.choice(["n1\n", self.claim(-1)])
                ),
                lambda: (
                    f"o{draw.choice([62, 63, 66, 67, 68, 69])}\nn{draw.randint(1, 2)}\n"
                    + self.some(59, self.claim, -1)
                ),
                lambda: self.some(draw.choice([74, 75]), self.number, 0),
            ]
        )()

    def file(self, maximize):
        costs = "".join(f"{i} {self.draw.choice([-1, 1]) * 5**i / 50}\n" for i in range(3))
        return (
            "g3 1 1 0\n 3 0 1 0 0 2\n 0 1\n 0 0\n 3 3 3\n 0 0 0 1\n 0 0 3 0 0\n 0 3\n 0 0\n 0 0 0 0 0\n"
            f"L0\n{self.claim(2)}L1\n{self.claim(1)}O0 {maximize:d}\n{self.number(2)}"
            f"b\n0 -2 2\n0 -1 3\n0 0 1\nk2\n0\n0\nG0 3\n{costs}"
        )


@pytest.mark.parametrize("seed", range(int(os.environ.get("LOGIC_MODELS", 60))))
def test_logical_models_have_the_optimum_that_the_library_enumerates(client, asl, tmp_path, seed):
    (tmp_path / "text.nl").write_text(Logic(seed).file(seed % 2 == 1))
    points = itertools.product(range(-2, 3), range(-1, 4), range(2))
    feasible = [value for value, *holds in asl("evaluate", tmp_path / "text", points=points) if all(holds)]
    job = client.solve(
        files=[tmp_path / "text.nl"],
        options={"relative_gap": 0, "solver": ["auto", "scip", "highs"][seed % 3]},
    )
    assert job.termination == ("optimal" if feasible else "infeasible")
    if feasible:
        assert job.objective == pytest.approx((max if seed % 2 else min)(feasible), abs=1e-6)


def test_the_library_reads_what_the_package_writes(client, asl, tmp_path):
    x, n, solver = cvxpy.Variable(2, name="x"), cvxpy.Variable(name="n", integer=True), solveq.cvxpy.Solver()
    problem = cvxpy.Problem(
        cvxpy.Minimize(cvxpy.sum_squares(x) + 3 * n + 1), [x[0] + 2 * x[1] + n >= 7.5, n >= 0, n <= 4]
    )
    problem.solve(solver=solver)
    sent = zipfile.ZipFile(io.BytesIO(client._http.call("GET", f"/v1/jobs/{solver.job.id}/input", {}).data))
    sent.extractall(tmp_path)
    values = client.solution(solver.job).solution["values"]
    point = [values[name] for name in (tmp_path / "model.col").read_text().splitlines()]
    assert asl("evaluate", tmp_path / "model", points=[point])[0][:2] == pytest.approx(
        [problem.value, -7.5], abs=1e-5
    )


@pytest.mark.parametrize("header", ["g3 1 1 0", "g3 1 3 0 0.001"])
def test_the_library_reads_the_sol_file(asl, tmp_path, header):
    model, text = build(CASES[1]), io.StringIO()
    written = NLWriter().write(model, text, linear_presolve=False)
    (tmp_path / "plan.nl").write_text(header + "\n" + text.getvalue().split("\n", 1)[1])
    asl("binary", tmp_path / "plan", tmp_path / "binary")
    pyo.SolverFactory("appsi_highs").solve(model)
    for stub in (tmp_path / "plan", tmp_path / "binary"):
        subprocess.run(
            [AMPL, stub, "-AMPL", "presolve=0"],
            check=True,
            env={**os.environ, "solveq_options": "time_limit 30 solver=highs"},
        )
        code, values, duals = asl("solution", stub)
        assert code == [0]
        assert values == pytest.approx([x.value for x in written.variables], abs=1e-6)
        assert duals == pytest.approx([model.dual[row] for row in written.constraints], abs=1e-6)


@pytest.mark.parametrize(
    ("case", "code"),
    [(CASES[3], 0), (CASES[4], 200), (CASES[6], 300), (CASES[-2], 400), (CASES[-1], 470)],
    ids=str,
)
def test_pyomo_drives_it_as_any_ampl_solver(case, code):
    solver = pyo.SolverFactory("asl:solveq-ampl", executable=AMPL)
    assert solver.version()[:3] == (0, 2, 0)
    results = solver.solve(
        build(case),
        options={"time_limit": case.time_limit or 30},
        load_solutions=False,
        symbolic_solver_labels=True,
    )
    assert results.solver.id == code


def test_a_wrong_option_is_an_error_and_leaves_no_sol_file(tmp_path):
    build(CASES[0]).write(str(tmp_path / "plan.nl"))
    (tmp_path / "plan.sol").write_text("from an earlier solve")
    done = subprocess.run([AMPL, tmp_path / "plan.nl", "-AMPL", "max_iter=5"], capture_output=True, text=True)
    assert (done.returncode, (tmp_path / "plan.sol").exists()) == (1, False)
    assert "max_iter" in done.stderr
