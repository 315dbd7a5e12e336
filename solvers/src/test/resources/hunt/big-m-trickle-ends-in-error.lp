\ Release 0.1.0: error on auto
\ Truth: optimal 0
\ Answer: error
Minimize
 obj: 0 x0 + 0 x1 + 0 y2 + 0 y3
Subject To
 r0: x0 - 100000000000 y2 <= 0
 r1: x1 - 100000000000 y3 <= 0
 r2: 4 x0 + 3 x1 >= 20
Generals
 y2 y3
End
