\ Truth: optimal 0
Minimize
 obj: 0 x0 + 0 x1 + 0 x2 + [ 1000 x0 ^ 2 ] / 2
Subject To
 r0: 8 x0 + 5 x1 + 7 x2 >= 50.7
 r1: 5 x1 + 4 x2 >= 20
 r2: 2 x0 + 2 x1 + 3 x2 <= 18.9
Bounds
 0 <= x0 <= 6
 -2147483647 <= x1 <= 2147483647
 -100 <= x2 <= 10
End
