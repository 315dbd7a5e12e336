Model status
Optimal

# Primal solution values
Feasible
Objective 4
# Columns 2
x 1.5
y 2
# Rows 1
c1 3.5
