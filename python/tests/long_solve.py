"""A user's script that runs until it is stopped, or for the seconds in its first argument."""

import sys
import warnings

from cases import market_split
from test_pulp import build

import solveq

warnings.simplefilter("ignore", DeprecationWarning)
problem, variables = build(market_split(None))
solver = solveq.pulp.Solver(timeLimit=float(sys.argv[1]), name=sys.argv[2])
problem.solve(solver)
print(
    solver.job.id,
    solver.job.termination,
    problem.valid(1e-6),
    problem.objective.value() == solver.job.objective,
)
