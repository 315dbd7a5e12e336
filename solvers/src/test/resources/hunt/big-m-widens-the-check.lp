\ Release 0.1.0: wrong_verified on auto: row 1 misses by 3.002999996095524, where 1.000000006006E-6 is allowed
\ Truth: optimal 24
\ Answer: optimal 24.02399996876419 at {s1=3.002999996095524, y3=1.0}, bound 24.02399996876419
Minimize
 obj: s0 + 8 s1 + 0 y2 + 0 y3
Subject To
 r0: s1 - 10000000 y2 >= -10000000
 r1: s0 - s1 - 10000000 y3 >= -10000000
 r2: y2 + y3 = 1
Bounds
 s1 >= 3
 0 <= y2 <= 1.999
Generals
 y2 y3
End
