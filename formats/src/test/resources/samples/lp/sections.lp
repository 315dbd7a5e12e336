\ Every section, with names that look like keywords
Maximize
 profit: 3 end_time + 1.5 st - bin + 2lot + [ -4 x[a-b] ^2 + 2 x[a-b] * lot ] / 2 + 7
Subject To
 bounds: 2 end_time + x[a-b] + lot <= 10
 st >= -2
 end: -3 <= st - x[a-b] <= 1
 ball: [ st^2 + st * x[a-b] ] =< 25
 switched: bin = 0 -> st < 3
Bounds
 end_time <= 4
 -inf <= st <= +Infinity
 x[a-b] <= 1e30
 2 <= lot <= 5
Generals
 end_time
Binaries
 bin
Semi-Continuous
 lot
SOS
 order: S2:: x[a-b]:2 lot:3 st:1
End
