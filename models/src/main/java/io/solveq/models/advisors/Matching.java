package io.solveq.models.advisors;

import io.solveq.modeling.Formulation;
import io.solveq.modeling.Objective;
import io.solveq.modeling.Variables;
import io.solveq.models.advisors.Department.Pair;
import io.solveq.models.advisors.Department.Professor;
import io.solveq.models.advisors.Department.Student;

/** Who advises whom, and the ways to score that. */
final class Matching {
  static final Objective SCORE_SUM =
      Objective.maximize("score_sum", "Both scores of each pair, added");
  static final Objective SCORE_PRODUCT =
      Objective.maximize("score_product", "Both scores of each pair, multiplied");
  static final Objective STUDENT_TOTAL =
      Objective.maximize("student_total", "The students' scores of their advisors");
  static final Objective PROFESSOR_TOTAL =
      Objective.maximize("professor_total", "The professors' scores of their students");

  final Variables<Pair> assign;
  final Variables.Slices<Student, Pair> ofStudent;
  final Variables.Slices<Professor, Pair> ofProfessor;

  Matching(Formulation f, Department department) {
    assign =
        f.binary("assign", department.pairs()).describedAs("The professor advises the student");
    ofStudent = assign.by(Pair::student);
    ofProfessor = assign.by(Pair::professor);

    f.constraints("one_advisor", department.students(), s -> ofStudent.at(s).sum().eq(1))
        .describedAs("Each student has one advisor");
    f.constraints(
            "capacity", department.professors(), p -> ofProfessor.at(p).sum().le(p.capacity()))
        .describedAs("No professor has too many students");

    f.define(SCORE_SUM, assign.sum(pair -> pair.studentScore() + pair.professorScore()));
    f.define(SCORE_PRODUCT, assign.sum(pair -> pair.studentScore() * pair.professorScore()));
    f.define(STUDENT_TOTAL, assign.sum(Pair::studentScore));
    f.define(PROFESSOR_TOTAL, assign.sum(Pair::professorScore));
  }
}
