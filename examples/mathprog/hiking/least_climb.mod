# The route with the least ascent in all
minimize climb: sum {(i,j) in TRAIL} max(0, rise[i,j]) * walk[i,j];
