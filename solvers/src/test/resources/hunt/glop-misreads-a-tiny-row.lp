\ Release 0.1.0: wrong_optimal on glop
\ Truth: optimal -185
\ Answer: optimal 40.0 at {x1=10.0}, bound 40.0
Minimize
 obj: - 9 x0 + 4 x1
Subject To
 r0: - 0.00000000002 x0 + 0.00000000005 x1 >= 0
Bounds
 0 <= x1 <= 10
End
