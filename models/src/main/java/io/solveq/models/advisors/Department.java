package io.solveq.models.advisors;

import static java.util.Objects.requireNonNull;

import io.solveq.modeling.Description;
import io.solveq.modeling.Faults;
import io.solveq.modeling.Key;
import io.solveq.modeling.Validated;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotEmpty;
import jakarta.validation.constraints.PositiveOrZero;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

@Description("Higher scores are better. Two who do not score each other cannot be paired")
record Department(@NotEmpty List<Professor> professors, @NotEmpty List<Student> students)
    implements Validated {

  record Professor(
      @Key @NotBlank String name,
      @Description("The most students to advise") @PositiveOrZero int capacity,
      @Description("By student") Map<String, Double> scores) {}

  record Student(
      @Key @NotBlank String name, @Description("By professor") Map<String, Double> scores) {}

  record Pair(Student student, Professor professor) {
    double studentScore() {
      return requireNonNull(student.scores.get(professor.name));
    }

    double professorScore() {
      return requireNonNull(professor.scores.get(student.name));
    }
  }

  List<Pair> pairs() {
    return students.stream()
        .flatMap(student -> professors.stream().map(professor -> new Pair(student, professor)))
        .filter(pair -> pair.student.scores.containsKey(pair.professor.name))
        .toList();
  }

  @Override
  public void validate(Faults faults) {
    faults.at("professors").requireUnique(professors, "name", Professor::name);
    faults.at("students").requireUnique(students, "name", Student::name);
    Map<String, Map<String, Double>> ofProfessors = new HashMap<>();
    Map<String, Map<String, Double>> ofStudents = new HashMap<>();
    professors.forEach(professor -> ofProfessors.put(professor.name, professor.scores));
    students.forEach(student -> ofStudents.put(student.name, student.scores));
    for (int i = 0; i < professors.size(); i++) {
      Professor p = professors.get(i);
      requireMutual(
          p.name, p.scores, ofStudents, "a student", faults.at("professors", i, "scores"));
    }
    for (int i = 0; i < students.size(); i++) {
      Student s = students.get(i);
      requireMutual(
          s.name, s.scores, ofProfessors, "a professor", faults.at("students", i, "scores"));
    }
  }

  private static void requireMutual(
      String name,
      Map<String, Double> scores,
      Map<String, Map<String, Double>> others,
      String what,
      Faults faults) {
    for (String other : scores.keySet()) {
      faults.at(other).requireKnown(other, others.keySet(), what);
      Map<String, Double> theirs = others.get(other);
      if (theirs != null && !theirs.containsKey(name)) {
        String detail =
            "has no score in return: %s does not score %s. Give both scores, or neither";
        faults.at(other).add(detail.formatted(other, name));
      }
    }
  }
}
