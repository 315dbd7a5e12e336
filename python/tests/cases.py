"""Models in plain data, which each tool's test writes in that tool's own way."""

import math
import random
from dataclasses import dataclass
from typing import NamedTuple

INF = math.inf


class Variable(NamedTuple):
    name: str
    cost: float
    lower: float = 0
    upper: float = INF
    integer: bool = False


class Row(NamedTuple):
    name: str
    coefficients: list[float]
    sense: str
    side: float

    def over(self, variables):
        body = sum(
            value * variable for value, variable in zip(self.coefficients, variables, strict=False) if value
        )
        return (
            body <= self.side
            if self.sense == "<="
            else body >= self.side
            if self.sense == ">="
            else body == self.side
        )


@dataclass
class Case:
    name: str
    ending: str
    variables: list[Variable]
    rows: list[Row]
    maximize: bool = False
    time_limit: float | None = None
    # Its optimum and its duals are unique.
    has_duals: bool = False

    def __str__(self):
        return self.name

    def objective(self, variables):
        return sum(each.cost * variable for each, variable in zip(self.variables, variables, strict=True))


def _seeded(seed, integer, maximize):
    """Feasible at a planted point. Integer variables stand between continuous ones."""
    draw = random.Random(seed)
    variables = [
        Variable(
            f"x{i}", draw.uniform(-5, 5), draw.choice([0, -3]), draw.randint(4, 9), integer and i % 2 == 0
        )
        for i in range(9)
    ]
    point = [draw.randint(1, 3) for _ in variables]
    rows = []
    for number, (sense, room) in enumerate([("<=", 2), (">=", -2), ("==", 0), ("<=", 1), (">=", -3)]):
        coefficients = [round(draw.uniform(-4, 4), 2) for _ in variables]
        rows.append(
            Row(
                f"r{number}",
                coefficients,
                sense,
                sum(a * x for a, x in zip(coefficients, point, strict=True)) + room,
            )
        )
    return Case(
        f"{'mip' if integer else 'lp'}_{'max' if maximize else 'min'}",
        "optimal",
        variables,
        rows,
        maximize,
        has_duals=not integer,
    )


def market_split(time_limit, exact=False):
    """Nobody proves its optimum, or with `exact` finds a solution, in the time of a test."""
    draw = random.Random(7)
    variables = [Variable(f"take{i}", 0, 0, 1, True) for i in range(70)]
    variables += [Variable(f"miss{row}", 1, 0, 0 if exact else 9000, True) for row in range(8)]
    rows = []
    for row in range(8):
        weights = [draw.randint(1, 99) for _ in range(70)]
        rows.append(
            Row(f"half{row}", weights + [int(other == row) for other in range(8)], "==", sum(weights) // 2)
        )
    return Case(
        "no_solution_in_time" if exact else "time_limit",
        "none" if exact else "stopped",
        variables,
        rows,
        time_limit=time_limit,
    )


ODD_NAMES = ["2x", "e1", "inf", "Straße 9, 東京", "=cmd|'a'!b", "<b>end</b>", "a\nb", "a b"]
CONFLICT = Case(
    "infeasible",
    "infeasible",
    [Variable("doors", 1), Variable("gates", 1)],
    [Row("wood", [1, 1], "<=", 4), Row("idle", [1, -1], "<=", 50), Row("orders", [1, 1], ">=", 5)],
)
CASES = [
    *(_seeded(seed, seed > 1, seed % 2 == 1) for seed in range(4)),
    CONFLICT,
    Case(
        "no_whole_solution",
        "infeasible",
        [Variable("x", 1, 0, 9, True), Variable("y", 1, 0, 9, True)],
        [Row("odd", [2, 2], "==", 7)],
    ),
    Case(
        "unbounded",
        "unbounded",
        [Variable("x", 1), Variable("y", 1)],
        [Row("near", [1, -1], "<=", 2)],
        maximize=True,
    ),
    Case("bounds_alone", "optimal", [Variable("x", 2, -7, 3), Variable("n", -1, -4, 6, True)], []),
    Case(
        "free",
        "optimal",
        [Variable("x", 1, -INF), Variable("n", 3, -INF, INF, True)],
        [Row("low", [1, 0], ">=", -2.5), Row("lower", [0, 2], ">=", -7)],
    ),
    Case(
        "odd_names",
        "optimal",
        [Variable(name, 1 + i, 0, 2 + i) for i, name in enumerate(ODD_NAMES)],
        [Row("room & <i>board</i>", [1] * len(ODD_NAMES), "<=", 20.5)],
        maximize=True,
        has_duals=True,
    ),
    market_split(0.7),
    market_split(0.7, exact=True),
]
