#!/usr/bin/env python3
"""Models a bakery's morning in PuLP, and has Solveq solve it."""

import tempfile
from pathlib import Path

import pulp
from solve import solve

bakery = pulp.LpProblem("bakery", pulp.LpMaximize)
variable = getattr(bakery, "add_variable", pulp.LpVariable)  # PuLP 4 has only the first.
loaves = variable("loaves", lowBound=0, cat="Integer")
cakes = variable("cakes", lowBound=0, cat="Integer")
bakery += 3 * loaves + 8 * cakes, "profit"
bakery += 5 * loaves + 4 * cakes <= 220, "flour"
bakery += 2 * loaves + 7 * cakes <= 160, "oven"

# An LP file says that it maximizes. PuLP's MPS files say so only in a comment.
with tempfile.TemporaryDirectory() as folder:
    file = Path(folder, "bakery.lp")
    bakery.writeLP(str(file))
    profit, values = solve(file, time_limit=60, relative_gap=0)

for each in bakery.variables():
    each.varValue = values.get(each.name, 0)
print(f"{loaves.value():g} loaves and {cakes.value():g} cakes make {profit:g}")
