\ Release 0.1.0: wrong_optimal on auto
\ Truth: unbounded
\ Answer: optimal 0.0 at {}, bound 0.0
Minimize
 obj: - 0.000000007 x2
Subject To
End
