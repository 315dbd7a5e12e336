package io.solveq.solvers.internal;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.NullNode;
import io.solveq.common.ConstraintValue;
import io.solveq.common.Fault;
import io.solveq.common.PlanCheck;
import io.solveq.common.VariableValue;
import io.solveq.common.internal.Json;
import io.solveq.common.internal.pipe.Answer;
import io.solveq.common.internal.pipe.Command;
import io.solveq.common.internal.pipe.JobSpec;
import io.solveq.common.internal.pipe.NamedValues;
import io.solveq.common.internal.pipe.Report;
import io.solveq.formats.internal.ProgramFiles;
import io.solveq.formats.internal.files.InputFile;
import io.solveq.program.internal.Direction;
import io.solveq.program.internal.NamedObjective;
import io.solveq.program.internal.Names;
import io.solveq.program.internal.Program;
import io.solveq.program.internal.check.Candidate;
import io.solveq.program.internal.rules.AuthorsRule;
import io.solveq.program.internal.rules.Bounded;
import io.solveq.program.internal.rules.Rule;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class QueriesTest {
  private final JobSpec workshop = Trip.job(Samples.workshop(Direction.MAXIMIZE), "{}");

  private static Command.Selection all(int from, int limit) {
    return new Command.Selection("listed", null, null, null, false, from, limit);
  }

  @Test
  void variablesArePagedAndFilteredWithTheirReducedCosts() {
    Answer answer = Trip.solve(workshop).answer();
    Function<Command.Selection, JsonNode> page =
        selection ->
            Trip.of(
                    new Command.ListVariables(
                        workshop, answer.values(), answer.reducedCosts(), selection))
                .reply();

    assertThat(page.apply(all(0, 2)).get("next_cursor").asText()).isEqualTo("2");
    JsonNode last = page.apply(all(2, 2));
    assertThat(last.get("next_cursor").isNull()).isTrue();
    assertThat(Json.MAPPER.convertValue(last.at("/items/0"), VariableValue.class))
        .isEqualTo(
            new VariableValue(
                "make[garden gates]",
                "make",
                List.of("garden gates"),
                "continuous",
                0,
                0.0,
                null,
                -3.0));
    assertThat(
            page.apply(new Command.Selection("listed", "make", null, "DO", true, 0, 9))
                .findValuesAsText("name"))
        .containsExactly("make[doors]", "make[windows]");
    assertThat(
            page.apply(new Command.Selection("listed", null, "windows", null, false, 0, 9))
                .findValuesAsText("name"))
        .containsExactly("make[windows]");
  }

  @Test
  void laterPagesComeFromTheKeptListingAndFromNoOther() {
    Answer answer = Trip.solve(workshop).answer();
    Engine engine = new Engine(Trip.CATALOG, Trip.BACKENDS);
    Function<Command, JsonNode> ask =
        command -> {
          Trip trip = new Trip();
          engine.handle(command, trip::add);
          return trip.reply();
        };
    Function<Command.Selection, Command> list =
        selection ->
            new Command.ListVariables(workshop, answer.values(), answer.reducedCosts(), selection);
    ask.apply(list.apply(all(0, 2)));
    ask.apply(new Command.Validate(Trip.job(Samples.workshop(Direction.MINIMIZE), "{}")));

    assertThat(ask.apply(new Command.TurnPage("workshop", all(2, 2))))
        .isEqualTo(Trip.of(list.apply(all(2, 2))).reply());
    Command.Selection other = new Command.Selection("other", null, null, null, false, 0, 2);
    assertThat(ask.apply(new Command.TurnPage("workshop", other)).isNull()).isTrue();
  }

  @Test
  void constraintsHaveTheirTextSlackAndDual() {
    Answer answer = Trip.solve(workshop).answer();
    JsonNode page =
        Trip.of(new Command.ListConstraints(workshop, answer.values(), answer.duals(), all(0, 2)))
            .reply();

    assertThat(Json.MAPPER.convertValue(page.get("items"), ConstraintValue[].class))
        .containsExactly(
            new ConstraintValue(
                "plant[1]",
                "plant",
                List.of("1"),
                "make[doors] + make[garden gates] <= 4",
                2.0,
                null,
                4.0,
                2.0,
                0.0),
            new ConstraintValue(
                "plant[2]",
                "plant",
                List.of("2"),
                "2 make[windows] + 2 make[garden gates] <= 12",
                12.0,
                null,
                12.0,
                0.0,
                1.5));
  }

  @Test
  void aPlanGetsItsObjectivesAndEveryViolation() {
    NamedValues plan =
        new NamedValues(List.of("make[doors]", "make[windows]"), new double[] {7, -1});
    PlanCheck check =
        Json.MAPPER.convertValue(
            Trip.of(new Command.CheckPlan(workshop, plan)).reply(), PlanCheck.class);

    assertThat(check.feasible()).isFalse();
    assertThat(check.objectives()).isEqualTo(Map.of("profit", 16.0));
    assertThat(check.violations())
        .extracting(v -> v.name() + " " + v.amount())
        .containsExactly("make[windows] 1.0", "plant[1] 3.0", "plant[3] 1.0");
  }

  @ParameterizedTest
  @ValueSource(strings = {"omit", "relax"})
  void aPlanThatBreaksAWaivedConstraintMustStillMeetTheLazyOnes(String waiver) {
    Program program = Samples.knapsack();
    Rule apart = new Bounded(Sketch.sum(1, 0, 1), -Sketch.FREE, 1);
    Function<Candidate, List<AuthorsRule.Objection>> review =
        plan ->
            plan.isSet(0) && plan.isSet(2)
                ? List.of(new AuthorsRule.Objection("pack[0] + pack[2] <= 1", apart))
                : List.of();
    program.addRule(Names.single("apart"), 0, new AuthorsRule(() -> 4, review, new ArrayList<>()));
    JobSpec job = Trip.job(program, "{}", "[{'" + waiver + "': 'capacity'}]");

    PlanCheck both = check(job, "pack[0]", "pack[2]");
    assertThat(both.feasible()).isFalse();
    assertThat(both.violations()).extracting(v -> v.name()).containsExactly("capacity", "apart");

    PlanCheck heavy = check(job, "pack[1]", "pack[2]", "pack[3]");
    assertThat(heavy.feasible()).isTrue();
    assertThat(heavy.violations()).extracting(v -> v.name()).containsExactly("capacity");
  }

  @Test
  void aPlanCannotMeetALimitOnAnObjectiveByASlackHelper() {
    Sketch s = new Sketch();
    s.whole("x", 0, 1);
    s.whole("peak", 0, 1);
    s.row("peak_above", 0, Sketch.sum(-1, 1), Sketch.FREE);
    s.program
        .objectives()
        .put(
            "height",
            new NamedObjective("height", Direction.MINIMIZE, Sketch.sum(0, 1), v -> v[0]));
    Program program = s.optimize("x", Direction.MINIMIZE, Sketch.sum(1));
    JobSpec job = Trip.job(program, "{}", "[{'constrain': 'height >= 1'}]");

    assertThat(check(job, "x", "peak").feasible()).isTrue();
    PlanCheck slack = check(job, "peak");
    assertThat(slack.feasible()).isFalse();
    assertThat(slack.violations()).extracting(v -> v.name()).containsExactly("constrain[0]");
  }

  private static PlanCheck check(JobSpec job, String... packed) {
    double[] ones = new double[packed.length];
    Arrays.fill(ones, 1);
    return Json.MAPPER.convertValue(
        Trip.of(new Command.CheckPlan(job, new NamedValues(List.of(packed), ones))).reply(),
        PlanCheck.class);
  }

  @Test
  void aPlanWithAMisspelledNameIsRefused() {
    NamedValues plan = new NamedValues(List.of("make[door]"), new double[] {1});
    Fault fault = Trip.of(new Command.CheckPlan(workshop, plan)).faults().get(0);

    assertThat(fault.pointer()).isEqualTo("/values/make[door]");
    assertThat(fault.detail()).contains("Did you mean \"make[doors]\"");
  }

  @Test
  void anExportHasTheChangesAndSolvesToTheSameValue(@TempDir Path folder) throws IOException {
    JobSpec changed =
        Trip.job(
            Samples.knapsack(), "{}", "[{'omit': 'capacity'}, {'constrain': 'sum(pack) <= 2'}]");
    for (String format : List.of("mps", "lp")) {
      Path file = folder.resolve("changed." + format);
      Trip.of(new Command.Export(changed, format, file.toString())).reply();

      assertThat(
              Trip.solve(ProgramFiles.read(InputFile.of("changed." + format, file)).program(), "{}")
                  .objective())
          .isEqualTo(17);
      assertThat(Files.readString(file)).doesNotContain("capacity");
    }
  }

  @Test
  void aSolutionIsRenderedAndAnUnknownTableIsRefused(@TempDir Path folder) {
    NamedValues values = new NamedValues(List.of("make[doors]"), new double[] {2});
    Path file = folder.resolve("out");

    Trip.of(new Command.Render(workshop, values, NullNode.instance, "sol", null, file.toString()))
        .reply();
    assertThat(file).content().contains("Objective value = 6");
    Trip.of(
            new Command.Render(
                workshop, values, NullNode.instance, "csv", "first", file.toString()))
        .reply();
    assertThat(file).content().containsPattern("value\\s+2");
    assertThat(
            Trip.of(
                    new Command.Render(
                        workshop, values, NullNode.instance, "csv", "second", file.toString()))
                .faults()
                .get(0)
                .detail())
        .contains("The solution has: first");
  }

  @Test
  void queriesOnOneInstanceBuildItOnceWhateverTheirChanges() {
    String word = ScriptedModel.register(Samples.knapsack(), null);
    Engine engine = new Engine(Trip.CATALOG, Trip.BACKENDS);
    Trip trip = new Trip();
    int before = ScriptedModel.BUILDS.get();
    for (String changes : List.of("[]", "[{'constrain': 'weight <= 3'}]", "[]")) {
      engine.handle(
          new Command.ListConstraints(
              Trip.scripted(word, "{}", changes), NamedValues.NONE, null, all(0, 9)),
          trip::add);
    }

    assertThat(ScriptedModel.BUILDS.get() - before).isEqualTo(1);
    assertThat(trip.all(Report.Reply.class))
        .extracting(reply -> reply.body().get("items").size())
        .containsExactly(1, 2, 1);
  }

  @Test
  void aModelThatThrowsIsARefusalWithNoFaults() {
    Report.Refusal refusal =
        Trip.of(new Command.Specify(Trip.scripted("throw", "{}", "[]"))).last(Report.Refusal.class);

    assertThat(refusal.faults()).isEmpty();
    assertThat(refusal.detail()).contains("the depot is closed");
  }
}
