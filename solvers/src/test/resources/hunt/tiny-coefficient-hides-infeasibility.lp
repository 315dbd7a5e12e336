\ Release 0.1.0: wrong_verified on auto: row 1 misses by 4.0E-11, where 4.00008E-21 is allowed
\ Truth: infeasible
\ Answer: optimal 0.0 at {x3=10000.0}, bound 0.0
Maximize
 obj: 0 x3
Subject To
 r0: x3 = 10000
 r1: 0.000000000000004 x3 <= 0
End
