package io.solveq.models.advisors;

import io.solveq.modeling.Description;
import io.solveq.modeling.Formulation;
import io.solveq.modeling.Model;
import io.solveq.modeling.Values;
import io.solveq.modeling.View;
import io.solveq.models.advisors.Department.Pair;
import io.solveq.models.advisors.Department.Professor;
import io.solveq.models.advisors.Department.Student;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

@Description("Give each student an advisor, by how well each side likes the other")
public final class Advisors implements Model<Department, Matching, Advisors.Allocation> {
  record Allocation(List<Assignment> assignments, List<Group> professors) {}

  record Assignment(String student, String professor, double studentScore, double professorScore) {}

  /** A professor with no students has no average. */
  record Group(String name, int students, int capacity, @Nullable Double average) {}

  @Override
  public String name() {
    return "advisors";
  }

  @Override
  public Matching formulate(Formulation f, Department department) {
    int places = department.professors().stream().mapToInt(Professor::capacity).sum();
    f.log(department.students().size() + " students for " + places + " places");
    return new Matching(f, department);
  }

  @Override
  public Allocation solution(Department department, Matching matching, Values values) {
    return new Allocation(
        values.nonzero(matching.assign).stream().map(Advisors::assignment).toList(),
        department.professors().stream()
            .map(p -> group(p, values.nonzero(matching.ofProfessor.at(p))))
            .toList());
  }

  private static Assignment assignment(Pair pair) {
    return new Assignment(
        pair.student().name(), pair.professor().name(), pair.studentScore(), pair.professorScore());
  }

  private static Group group(Professor professor, List<Pair> pairs) {
    double total = pairs.stream().mapToDouble(Pair::professorScore).sum();
    Double average = pairs.isEmpty() ? null : total / pairs.size();
    return new Group(professor.name(), pairs.size(), professor.capacity(), average);
  }

  @Override
  public List<View> views(Department department, Allocation allocation) {
    return SatisfactionPictures.of(department, allocation);
  }

  @Override
  public Department example() {
    return generate(new Random(1), 16);
  }

  /** Each person ranks the whole other side, from 1 for the least liked. */
  @Override
  public Department generate(RandomGenerator random, int size) {
    List<String> students = names("S", size);
    List<String> professors = names("P", (size + 3) / 4);
    return new Department(
        professors.stream().map(name -> new Professor(name, 5, ranks(random, students))).toList(),
        students.stream().map(name -> new Student(name, ranks(random, professors))).toList());
  }

  private static List<String> names(String prefix, int count) {
    return IntStream.rangeClosed(1, count).mapToObj(i -> prefix + i).toList();
  }

  private static Map<String, Double> ranks(RandomGenerator random, List<String> names) {
    List<Double> ranks = new ArrayList<>();
    names.forEach(name -> ranks.add(random.nextInt(ranks.size() + 1), ranks.size() + 1.0));
    Map<String, Double> scores = new LinkedHashMap<>();
    names.forEach(name -> scores.put(name, ranks.get(scores.size())));
    return scores;
  }
}
