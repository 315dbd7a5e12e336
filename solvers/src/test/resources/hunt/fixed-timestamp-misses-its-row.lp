\ Release 0.1.0: wrong_verified on scip: row 0 misses by 445.0, where 4.45E-4 is allowed
\ Truth: infeasible
\ Answer: optimal 0.0 at {t0=1.711237026E12}, bound 0.0
Maximize
 obj: 0 t0
Subject To
 r0: t0 >= 1711237026445
Bounds
 1711237026000 <= t0 <= 1711237026000
End
