\ Release 0.1.0: wrong_optimal on auto
\ Truth: optimal -100
\ Answer: optimal -16200.0 at {x0=1.0E7, y4=1.0, y6=160.0}, bound -16200.0
Maximize
 obj: 0 x0 + 0 x2 - 200 y4 - 100 y6
Subject To
 r0: x0 - 10000000 y4 <= 0
 r1: 1000000000 x2 - 10000000 y6 <= 0
 r2: 2 x0 + 3000000000 x2 >= 6
Bounds
 x2 >= 0
Generals
 y4 y6
End
