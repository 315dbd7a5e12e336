package io.solveq.solvers.internal;

import static io.solveq.solvers.internal.Sketch.FREE;
import static io.solveq.solvers.internal.Sketch.sum;
import static org.assertj.core.api.Assertions.assertThat;

import io.solveq.common.Explanation;
import io.solveq.common.Proof;
import io.solveq.common.Termination;
import io.solveq.common.internal.pipe.Report;
import io.solveq.program.internal.Direction;
import io.solveq.program.internal.Linear;
import io.solveq.program.internal.Program;
import io.solveq.program.internal.rules.NoOverlap;
import io.solveq.program.internal.rules.Span;
import io.solveq.solvers.internal.backend.StopSignal;
import io.solveq.solvers.internal.choice.JobSolvers;
import io.solveq.solvers.internal.choice.Probes;
import io.solveq.solvers.internal.explain.ConflictSearch;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ExplanationTest {
  @Test
  void aConflictThatOnlyWholeNumbersHaveIsFound() {
    Sketch s = new Sketch();
    s.whole("x", 0, 50);
    s.whole("y", 0, 50);
    s.row("harmless", 0, sum(1, 1), 60).row("odd", 7, sum(2, 4), 7);
    Explanation explanation = Trip.solve(s.program, "{}").finished().explanation();

    assertThat(explanation.conflict())
        .extracting(Explanation.Member::text)
        .containsExactly("2 x + 4 y = 7");
    assertThat(explanation.minimal()).isTrue();
  }

  @Test
  void rulesTakePartInAConflict() {
    Sketch s = new Sketch();
    List<Span> spans =
        Stream.of("a", "b")
            .map(
                task ->
                    new Span(
                        Linear.column(s.whole("start[" + task + "]", 0, 3)),
                        Linear.constant(5),
                        Span.ALWAYS))
            .toList();
    s.row("harmless", -FREE, sum(1, 1), 60).rule("machine", new NoOverlap(spans));
    Explanation explanation = Trip.solve(s.program, "{}").finished().explanation();

    assertThat(explanation.conflict())
        .extracting(Explanation.Member::text)
        .containsExactly(
            "no_overlap(start[a] for 5, start[b] for 5)",
            "start[a] >= 0",
            "start[a] <= 3",
            "start[b] >= 0",
            "start[b] <= 3");
    assertThat(explanation.minimal()).isTrue();
  }

  @Test
  void withNoTimeTheConflictIsEverythingAndIsNotCalledMinimal() {
    Program program = Samples.workshop(Direction.MAXIMIZE);
    program.rows().setBounds(0, 100, FREE);
    Probes trials =
        new Probes(new JobSolvers(Trip.BACKENDS, List.of()), Trip.job(program, "{}").options());
    Explanation explanation =
        ConflictSearch.of(program, Proof.CERTIFIED, trials, StopSignal.after(0));

    assertThat(explanation.minimal()).isFalse();
    assertThat(explanation.conflict()).hasSize(6);
  }

  @Test
  void anUnboundedIntegerProgramNamesItsRunaway() {
    Sketch s = new Sketch();
    s.whole("x", 0, FREE);
    s.whole("y", 0, 5);
    Program program =
        s.row("lead", 1, sum(1, -1), FREE).optimize("gain", Direction.MAXIMIZE, sum(1, 1));

    for (String solver : List.of("auto", "highs", "scip")) {
      Report.Finished end = Trip.solve(program, Trip.on(solver)).finished();
      assertThat(end.termination()).isEqualTo(Termination.UNBOUNDED);
      assertThat(end.explanation().unbounded())
          .extracting(Explanation.Member::name)
          .containsExactly("x");
    }
  }
}
