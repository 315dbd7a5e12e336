# The route whose steepest trail is gentlest
minimize steepness: max {(i,j) in TRAIL} max(0, rise[i,j]) / length[i,j] * walk[i,j];
