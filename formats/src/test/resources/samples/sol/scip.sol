solution status: optimal solution found
objective value:                                    4
x                                                 1.5 	(obj:0)
y                                                   2 	(obj:2)
