\ Release 0.1.0: wrong_optimal on auto
\ Truth: optimal -60
\ Answer: optimal 0.0 at {}, bound 0.0
Minimize
 obj: 0 x0 - 0.000000006 x1 + 0 x2
Subject To
 r0: 0.000000003 x1 + 6 x2 <= 0
Bounds
 0 <= x0 <= 20
 x2 >= -5
Semi-continuous
 x0
End
