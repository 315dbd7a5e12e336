\ Truth: infeasible
Minimize
 obj: 9 n0 + 9 n1 + 6 n2 + 7 n3 + n4 + 9 n5 + 7 buy - 7.1 sell
Subject To
 r0: 0.1428571 n0 + 0.4285714 n1 + 0.1428571 n2 + 0.2857143 n3 + 0.1428571 n4 + 0.4285714 n5 = 1
 r1: buy - sell + n4 >= -7
Bounds
 0 <= n0 <= 3
 0 <= n5 <= 3
Binaries
 n1 n2 n3 n4
Generals
 n0 n5 buy sell
End
