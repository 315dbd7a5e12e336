package io.solveq.solvers.internal;

import static io.solveq.solvers.internal.Sketch.FREE;
import static io.solveq.solvers.internal.Sketch.sum;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.solveq.common.Explanation;
import io.solveq.common.Fault;
import io.solveq.common.Termination;
import io.solveq.common.Violation;
import io.solveq.common.internal.pipe.Command;
import io.solveq.program.internal.Direction;
import io.solveq.program.internal.NamedObjective;
import io.solveq.program.internal.Program;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ChangesTest {
  private static Trip knapsackWith(String changes) {
    return Trip.solve(Trip.job(Samples.knapsack(), Trip.on("auto"), changes));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "{'omit': 'capacity'} | 25",
        "{'pin': 'pack[2]', 'value': 1} | 15",
        "{'pin': 'pack', 'value': 0}, {'pin': 'pack[1]', 'value': 1} | 7",
        "{'constrain': 'pack[0] + pack[1] <= 1'} | 15",
        "{'constrain': 'pack[0] + pack[1] <= 1'}, {'omit': 'constrain[0]'} | 17",
        "{'constrain': 'weight <= 6'} | 10",
        "{'constrain': 'weight <= 6', 'limit': {'objective': 'weight', 'sense': 'minimize', 'value': 6}} | 10",
        "{'constrain': '1 >= sum(pack) >= 0'} | 9",
        "{'constrain': '2(pack[0] - -pack[1]) / 4 + pack[0] - pack[0] = 2.5e-1 * 2'} | 15",
        "{'constrain': 'pack[0] * pack[1] == 0'} | 15",
        "{'constrain': 'value <= 1.6 weight'} | 15",
        "{'objectives': [{'weights': {'weight': 1.5, 'value': 1}}]} | 2.5",
        "{'objectives': [{'name': 'weight'}, {'name': 'value'}]} | 0"
      })
  void aChangeMovesTheOptimum(String changes, double best) {
    Trip trip = knapsackWith("[" + changes + "]");

    assertThat(trip.termination()).as(trip.finished().error()).isEqualTo(Termination.OPTIMAL);
    assertThat(trip.objective()).isEqualTo(best);
  }

  @Test
  void aLimitThatItsTextDoesNotSpellIsRefused() {
    String edited =
        "[{'constrain': 'weight <= 5', 'limit': {'objective': 'weight', 'sense': 'minimize', 'value': 6}}]";

    assertThat(Trip.of(new Command.Validate(Trip.job(Samples.knapsack(), "{}", edited))).faults())
        .singleElement()
        .satisfies(fault -> assertThat(fault.pointer()).isEqualTo("/changes/0/limit"));
  }

  @Test
  void aSolutionListsTheOmittedConstraintsThatItBreaks() {
    assertThat(knapsackWith("[{'omit': 'capacity'}]").answer().violations())
        .containsExactly(
            new Violation(
                "capacity",
                "capacity",
                List.of(),
                "5 pack[0] + 4 pack[1] + 6 pack[2] + pack[3] <= 10",
                6));
  }

  @Test
  void aPinOutsideItsBoundsIsANamedConflict() {
    Program program = Samples.workshop(Direction.MAXIMIZE);
    Trip trip = Trip.solve(Trip.job(program, "{}", "[{'pin': 'make[garden gates]', 'value': -1}]"));

    assertThat(trip.finished().explanation().conflict())
        .extracting(Explanation.Member::name)
        .containsExactly("pin[make[garden gates]]", "make[garden gates]");
  }

  /** x is wanted at 0, at 0, at 3 and at 10, and is then as large as it can be. */
  @ParameterizedTest
  @CsvSource({"total, 13, 3, 3", "max, 5, 5, 4", "count, 2, 0, 2"})
  void relaxMinimizesTheViolationFirstOnEverySolver(
      String penalty, double least, double x, int broken) {
    for (String solver : List.of("cp-sat", "highs", "scip")) {
      Sketch s = new Sketch();
      s.whole("x", -5, 20);
      s.row("wish[a]", 0, sum(1), 0)
          .row("wish[b]", 0, sum(1), 0)
          .row("wish[c]", 3, sum(1), 3)
          .row("wish[d]", 10, sum(1), FREE);
      String changes = "[{'relax': 'wish', 'penalty': '" + penalty + "'}]";
      Trip trip =
          Trip.solve(
              Trip.job(s.optimize("x", Direction.MAXIMIZE, sum(1)), Trip.on(solver), changes));

      assertThat(trip.termination()).as(solver).isEqualTo(Termination.OPTIMAL);
      assertThat(trip.answer().objectives().get("violation"))
          .as(solver)
          .isCloseTo(least, within(1e-6));
      assertThat(trip.objective()).as(solver).isEqualTo(x);
      assertThat(trip.answer().violations()).as(solver).hasSize(broken);
    }
  }

  @Test
  void aSlackHelperCannotSatisfyAConstraintOnAnObjective() {
    Sketch s = new Sketch();
    s.whole("x", 2, 9);
    s.whole("peak", 0, 100);
    s.row("peak_above", 0, sum(-1, 1), FREE);
    s.program
        .objectives()
        .put("height", new NamedObjective("height", Direction.MINIMIZE, sum(0, 1), v -> v[0]));
    Trip trip =
        Trip.solve(
            Trip.job(
                s.optimize("x", Direction.MINIMIZE, sum(1)),
                "{}",
                "[{'constrain': 'height >= 50'}]"));

    assertThat(trip.objectives()).isEmpty();
    assertThat(trip.finished().error()).contains("constrain[0] is off by");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "{'omit': 'capcity'} | omit | Did you mean \"capacity\"?",
        "{'omit': 'zzzzzz'} | omit | The model has: capacity",
        "{'relax': 'pack'} | relax | is a variable",
        "{'relax': 'capacity', 'penalty': 'sum'} | penalty | total, max or count",
        "{'pin': 'pack[7]', 'value': 1} | pin | \"pack[0]\" or \"pack[1]\"",
        "{'pin': 'pack[1]'} | value | is required",
        "{'pin': 'pack[1]', 'value': 0.5} | value | whole number",
        "{'constrain': 'valu >= 3'} | constrain | Did you mean \"value\"",
        "{'constrain': 'pack <= 1'} | constrain | sum(pack)",
        "{'constrain': 'pack[0] < 1'} | constrain | expected <=, >= or = at character 9",
        "{'constrain': 'pack[0] pack[1] <= 1'} | constrain | at character 9",
        "{'constrain': 'pack[0] <= 1,5'} | constrain | at character 13",
        "{'constrain': 'pack[0 <= 1'} | constrain | expected \"]\"",
        "{'constrain': 'pack[0] + <= 1'} | constrain | a number or a name",
        "{'constrain': 'pack[0] / 0 <= 1'} | constrain | divides by zero",
        "{'constrain': '1e999 pack[0] <= 1'} | constrain | too large",
        "{'constrain': '0 <= pack[0] >= 1'} | constrain | a range",
        "{'constrain': ''} | constrain | the text ends",
        "{'objectives': []} | objectives | at least one",
        "{'objectives': [{'name': 'value', 'keep': 95}]} | objectives/0/keep | from 0 to 1",
        "{'objectives': [{'name': 'wieght'}]} | objectives/0/name | Did you mean \"weight\"",
        "{'objectives': [{'weights': {'value': -1}}]} | objectives/0/weights/value | its own direction"
      })
  void aBadChangeIsRefusedAtItsPlaceWithTheFix(String change, String field, String words) {
    String changes = "[{'pin': 'pack[0]', 'value': 0}, " + change + "]";
    List<Fault> faults =
        Trip.of(new Command.Validate(Trip.job(Samples.knapsack(), "{}", changes))).faults();

    assertThat(faults).extracting(Fault::pointer).containsExactly("/changes/1/" + field);
    assertThat(faults.get(0).detail()).contains(words);
  }

  @Test
  void allBadChangesAreListedAtOnce() {
    String deep = "(".repeat(5000) + "1";
    String changes = "[{}, {'constrain': '" + deep + "'}, {'omit': 'nothing'}]";

    assertThat(Trip.of(new Command.Validate(Trip.job(Samples.knapsack(), "{}", changes))).faults())
        .extracting(Fault::pointer)
        .containsExactly("/changes/0", "/changes/1/constrain", "/changes/2/omit");
  }
}
