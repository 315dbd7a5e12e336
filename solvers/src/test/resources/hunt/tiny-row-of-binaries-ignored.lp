\ Release 0.1.0: wrong_verified on auto: row 0 misses by 6.72E-8, where 6.72000001344E-14 is allowed
\ Truth: optimal 0
\ Answer: optimal -40.0 at {y4=1.0}, bound -40.0
Minimize
 obj: - 40 y4
Subject To
 r0: 0.0000000672 y4 <= 0
Binaries
 y4
End
