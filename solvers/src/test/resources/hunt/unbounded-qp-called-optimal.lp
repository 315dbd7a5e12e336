\ Release 0.1.0: wrong_optimal on auto
\ Truth: unbounded
\ Answer: optimal 2.5E8 at {sell=5.0E7}, bound 2.5E8
Maximize
 obj: 0 x3 + 0 buy + 5 sell + [ - 100 x3 ^ 2 ] / 2
Subject To
 r0: buy >= 0
End
