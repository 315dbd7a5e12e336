package io.solveq.models.advisors;

import io.solveq.modeling.Default;
import io.solveq.modeling.Description;
import io.solveq.modeling.Formulation;
import io.solveq.modeling.Variant;
import io.solveq.models.advisors.Department.Pair;
import java.math.BigDecimal;

@Description("Multiplicative, with a floor under everyone's satisfaction")
record Fair(
    @Description("The least score of a student for their advisor") @Default("0") double studentMin,
    @Description("The least average score of a professor for their students") @Default("0")
        double professorMin)
    implements Variant<Department, Matching> {
  @Override
  public void extend(Formulation f, Department department, Matching matching) {
    new Multiplicative().extend(f, department, matching);
    f.constraints(
            "student_floor",
            department.students(),
            s -> matching.ofStudent.at(s).sum(Pair::studentScore).ge(studentMin))
        .describedAs("Each student scores their advisor at least student_min");
    f.constraints(
            "professor_floor",
            department.professors(),
            p -> matching.ofProfessor.at(p).sum(pair -> above(pair.professorScore())).ge(0))
        .describedAs("Each professor's students score at least professor_min on average");
  }

  /** In decimal, so that 41 - 40.37 is 0.63 and an integer solver can scale it exactly. */
  private double above(double score) {
    return BigDecimal.valueOf(score).subtract(BigDecimal.valueOf(professorMin)).doubleValue();
  }
}
