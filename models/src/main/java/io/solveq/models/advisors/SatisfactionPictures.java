package io.solveq.models.advisors;

import io.solveq.modeling.View;
import io.solveq.models.advisors.Advisors.Allocation;
import io.solveq.models.advisors.Department.Professor;
import io.solveq.models.advisors.Department.Student;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/** Both sides' preferences with the chosen pairs marked, and how well each person did. */
final class SatisfactionPictures {
  private SatisfactionPictures() {}

  static List<View> of(Department department, Allocation allocation) {
    List<String> rows = department.professors().stream().map(Professor::name).toList();
    List<String> columns = department.students().stream().map(Student::name).toList();
    List<View.Cell> chosen =
        allocation.assignments().stream()
            .map(a -> new View.Cell(rows.indexOf(a.professor()), columns.indexOf(a.student())))
            .toList();
    List<View.Bar> students =
        allocation.assignments().stream()
            .map(a -> new View.Bar(a.student() + " with " + a.professor(), a.studentScore(), null))
            .toList();
    List<View.Bar> professors = new ArrayList<>();
    for (Advisors.Group group : allocation.professors()) {
      if (group.average() != null) {
        professors.add(new View.Bar(group.name(), group.average(), null));
      }
    }
    var byStudents = scores(department, (p, s) -> s.scores().get(p.name()));
    var byProfessors = scores(department, (p, s) -> p.scores().get(s.name()));
    return List.of(
        new View.HeatMap("How students score professors", rows, columns, byStudents, chosen),
        new View.HeatMap("How professors score students", rows, columns, byProfessors, chosen),
        new View.Bars("Each student's score for their advisor", students),
        new View.Bars("Each professor's average score", professors));
  }

  private static List<List<@Nullable Double>> scores(
      Department department, BiFunction<Professor, Student, @Nullable Double> score) {
    List<List<@Nullable Double>> rows = new ArrayList<>();
    for (Professor professor : department.professors()) {
      List<@Nullable Double> row = new ArrayList<>();
      department.students().forEach(student -> row.add(score.apply(professor, student)));
      rows.add(row);
    }
    return rows;
  }
}
