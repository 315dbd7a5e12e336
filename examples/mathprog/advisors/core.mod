# Give each student an advisor, by how well each side likes the other
set STUDENT;
set PROFESSOR;
param places {p in PROFESSOR} integer >= 0;     # The most students to advise
param likes {s in STUDENT, p in PROFESSOR};     # The student's score of the professor
param liked {s in STUDENT, p in PROFESSOR};     # The professor's score of the student

var assign {s in STUDENT, p in PROFESSOR} binary;  # The professor advises the student

maximize score_sum: sum {s in STUDENT, p in PROFESSOR} (likes[s,p] + liked[s,p]) * assign[s,p];
maximize score_product: sum {s in STUDENT, p in PROFESSOR} likes[s,p] * liked[s,p] * assign[s,p];

# Each student has one advisor
s.t. one_advisor {s in STUDENT}: sum {p in PROFESSOR} assign[s,p] = 1;

# No professor has too many students
s.t. capacity {p in PROFESSOR}: sum {s in STUDENT} assign[s,p] <= places[p];
