\ Release 0.1.0: wrong_optimal on auto
\ Truth: optimal 0
\ Answer: optimal 3920000.0 at {x1=4.0, x2=-20.99999999994749, x3=5.0}, bound 3920000.0
Minimize
 obj: 0 x1 + 0 x2 + 0 x3 + [ 1130000 x1 ^ 2 + 320000 x1 * x2 + 320000 x1 * x3 + 40000 x2 ^ 2 + 80000 x2 * x3 + 40000 x3 ^ 2 ] / 2
Subject To
 r0: - 40000000 x3 >= -200000000
 r1: 5 x1 - 4 x3 = 0
Bounds
 x2 >= -100
End
