"""Prints the seconds of one `solve` of a PuLP model with a million nonzeros: solveq|own cbc|highs"""

import random
import sys
import time

import pulp
from test_pulp import usual, variable

import solveq

draw, problem = random.Random(1), pulp.LpProblem("planning")
make = [variable(problem, f"make_{i}", 0, 10) for i in range(100_000)]
problem += pulp.lpSum(draw.uniform(1, 9) * x for x in make)
for row in range(20_000):
    # Each demand draws on 50 of the 200 sources of its region.
    sources = draw.sample(make[row // 40 * 200 : row // 40 * 200 + 200], 50)
    problem += pulp.lpSum(draw.randint(1, 9) * x for x in sources) >= draw.randint(20, 60), f"need_{row}"

way, name = sys.argv[1:]
own = {"cbc": usual, "highs": lambda: pulp.HiGHS(msg=False, threads=1)}
solver = solveq.pulp.Solver(msg=False, solver=name, threads=1) if way == "solveq" else own[name]()
began = time.perf_counter()
problem.solve(solver)
print(time.perf_counter() - began, problem.objective.value())
