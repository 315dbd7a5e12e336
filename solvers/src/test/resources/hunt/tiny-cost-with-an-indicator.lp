\ Release 0.1.0: wrong_optimal on highs
\ Truth: optimal 0
\ Answer: optimal -1.0E-13 at {x2=100.0}, bound -1.0E-13
Maximize
 obj: - 0.000000000000001 x2 + 0 y4
Subject To
 r0: y4 = 0 -> x2 >= 30
Bounds
 0 <= x2 <= 100
Binaries
 y4
End
