\ Release 0.1.0: wrong_infeasible on auto
\ Truth: optimal 0
\ Answer: infeasible
Minimize
 obj: 0 x0 + 0 x1
Subject To
 r0: 0.00000000000005 x0 - 0.000000000008 x1 >= 0.00000000002
Bounds
 x0 free
End
