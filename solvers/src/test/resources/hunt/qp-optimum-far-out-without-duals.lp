\ Truth: optimal 10000000000000020000000
Maximize
 obj: - 100000000 x0 - 7 x1 + [ - 0.0000005 x0 ^ 2 - 0.0000002 x0 * x1 - 0.0000097 x1 ^ 2 ] / 2
Subject To
 r0: 4 x1 = 4
 r1: 5 x0 + 2 x1 <= 20.8
Bounds
 -inf <= x0 <= 4
 -100 <= x1 <= 4
End
