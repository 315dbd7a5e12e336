Minimize multi-objectives
 late: Priority=1 Weight=1 AbsTol=0 RelTol=0
  y
 cost: Priority=2 Weight=1 AbsTol=0 RelTol=0.25
  x + y
 risk: Priority=2 Weight=3 AbsTol=0 RelTol=0
  x
Subject To
 x + y >= 1
End
