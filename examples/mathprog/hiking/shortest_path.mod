# The shortest route
minimize distance: sum {(i,j) in TRAIL} length[i,j] * walk[i,j];
