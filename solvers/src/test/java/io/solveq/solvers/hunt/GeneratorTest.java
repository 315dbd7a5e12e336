package io.solveq.solvers.hunt;

import static org.assertj.core.api.Assertions.assertThat;

import io.solveq.solvers.hunt.Truth.Status;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class GeneratorTest {
  private static final List<Judge> SAMPLE =
      IntStream.range(0, 400).mapToObj(number -> Generator.judged(1, number)).toList();

  @Test
  void aModelDependsOnlyOnTheSeedAndItsNumber() {
    assertThat(Generator.judged(1, 77))
        .isEqualTo(SAMPLE.get(77))
        .isNotEqualTo(Generator.judged(2, 77));
  }

  @Test
  void aPrintedModelReadsBackTheSame() {
    for (Judge judge : SAMPLE) {
      String text = LpPrinter.print(judge.model());
      assertThat(Oracle.solve(LpParser.parse(text))).as(text).hasToString(judge.truth().toString());
    }
  }

  @Test
  void everyEndingAndEveryKindOfModelHasAFairShare() {
    Map<String, Predicate<Judge>> kinds =
        Map.of(
            "infeasible", judge -> judge.truth().status() == Status.INFEASIBLE,
            "unbounded", judge -> judge.truth().status() == Status.UNBOUNDED,
            "maximized", judge -> judge.model().maximize(),
            "quadratic", judge -> !judge.model().products().isEmpty(),
            "continuous",
                judge -> judge.model().variables().stream().noneMatch(HuntVariable::integer),
            "integer", judge -> judge.model().variables().stream().allMatch(HuntVariable::integer),
            "semi-continuous",
                judge -> judge.model().variables().stream().anyMatch(HuntVariable::semi),
            "indicators",
                judge -> judge.model().variables().stream().anyMatch(judge.model()::isSwitch));
    kinds.forEach(
        (name, kind) ->
            assertThat(SAMPLE.stream().filter(kind).count()).as(name).isBetween(10L, 240L));
  }
}
