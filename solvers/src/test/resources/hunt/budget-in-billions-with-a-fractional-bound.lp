\ Release 0.1.0: wrong_optimal on highs
\ Truth: optimal -30000
\ Answer: optimal 0.0 at {}, bound 0.0
Minimize
 obj: 0 y0 - 30000 y2
Subject To
 r0: 6000000000 y0 + 4853067443.56 y2 <= 10000000000
Bounds
 0 <= y0 <= 1.999
Binaries
 y2
Generals
 y0
End
