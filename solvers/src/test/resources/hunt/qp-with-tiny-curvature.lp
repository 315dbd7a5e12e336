\ Release 0.1.0: wrong_optimal on auto
\ Truth: optimal 0.000000253125
\ Answer: optimal 2.522491349480969E-7 at {x3=-0.5294117647058825}, bound 2.522491349480969E-7
Maximize
 obj: - 0.0000009 x3 + [ - 0.0000016 x3 ^ 2 ] / 2
Subject To
Bounds
 x3 >= -5
End
