# Find a route over one-way trails
set TRAIL dimen 2;                   # From one junction to another
param origin symbolic;               # The junction to start from
param destination symbolic;          # The junction to reach
param length {TRAIL} > 0;
param rise {TRAIL};                  # Negative downhill
set JUNCTION := setof {(i,j) in TRAIL} i union setof {(i,j) in TRAIL} j;
check origin in JUNCTION and destination in JUNCTION;

var walk {(i,j) in TRAIL} binary;    # The trail is walked

# The route leaves each junction that it enters
s.t. one_path {k in JUNCTION}:
  sum {(k,j) in TRAIL} walk[k,j] - sum {(i,k) in TRAIL} walk[i,k]
    = (if k = origin then 1) - (if k = destination then 1);

# Rank rises along the route, so that it has no loop
var rank {k in JUNCTION} integer >= 0 <= card(JUNCTION) - 1;
s.t. no_loop {(i,j) in TRAIL}: walk[i,j] = 1 ==> rank[j] >= rank[i] + 1;
