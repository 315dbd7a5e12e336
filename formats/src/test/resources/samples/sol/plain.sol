# Objective value = 4
# renamed a_b "a b"
a_b 1.5
y 2
