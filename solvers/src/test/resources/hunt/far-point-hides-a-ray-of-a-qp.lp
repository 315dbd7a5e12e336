\ Truth: unbounded
Maximize
 obj: 4.4 x0 + 7.7 x1 - 8.5 x2 + 4.2 x3 + 8.7 x4 + [ - 80000 x0 ^ 2 + 32000 x0 * x2 - 8000 x0 * x3 + 56000 x0 * x4 - 17000 x2 ^ 2 + 8000 x2 * x3 - 56000 x2 * x4 - 1000 x3 ^ 2 + 14000 x3 * x4 - 49000 x4 ^ 2 ] / 2
Subject To
 r0: 7.9 x0 + 6.6 x2 <= 19.8
Bounds
 0 <= x0 <= 100
 0 <= x1 <= 4
 -100 <= x2 <= 4
End
