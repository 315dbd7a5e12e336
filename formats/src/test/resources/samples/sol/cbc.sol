Optimal - objective value 4.00000000
      0 x                    1.5                       0
      1 y                      2                       2
