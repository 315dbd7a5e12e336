\ Release 0.1.0: wrong_verified on auto: row 0 misses by 5.0, where 5.0E-6 is allowed
\ Truth: optimal 0
\ Answer: optimal 0.0 at {y2=1.0}, bound 0.0
Minimize
 obj: 3 s0 + 0 s1 + 0 y2 + 0 y3
Subject To
 r0: s1 - s0 - 1000000000000 y2 >= -999999999995
 r1: s0 - s1 - 1000000000000 y3 >= -999999999994.1
 r2: y2 + y3 = 1
Bounds
 0 <= s1 <= 30
Binaries
 y3
Generals
 y2
End
