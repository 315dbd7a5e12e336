\ Release 0.1.0: error on auto
\ Truth: optimal 0
\ Answer: error 0.0 at {x1=4.1625}
Maximize
 obj: 0 x1 + 0 y6
Subject To
 r0: 8000000000 x1 >= 33300000000
Generals
 y6
End
