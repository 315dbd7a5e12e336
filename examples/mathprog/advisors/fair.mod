# Multiplicative, with a floor under everyone's satisfaction
param student_min default 0;    # The least score of a student for their advisor
param professor_min default 0;  # The least average score of a professor for their students

s.t. student_floor {s in STUDENT}: sum {p in PROFESSOR} likes[s,p] * assign[s,p] >= student_min;
s.t. professor_floor {p in PROFESSOR}: sum {s in STUDENT} (liked[s,p] - professor_min) * assign[s,p] >= 0;

objective score_product;
