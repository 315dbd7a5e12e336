\ Release 0.1.0: wrong_optimal on auto
\ Truth: optimal 9000000000000
\ Answer: optimal 8.1E8 at {x0=-9.0E7}, bound 8.1E8
Maximize
 obj: - 9 x0 + 0 x2 + [ - 145 x2 ^ 2 ] / 2
Subject To
Bounds
 x0 >= -1000000000000
End
