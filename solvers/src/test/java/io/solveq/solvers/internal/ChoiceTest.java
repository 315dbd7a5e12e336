package io.solveq.solvers.internal;

import static org.assertj.core.api.Assertions.assertThat;

import io.solveq.common.internal.SolveOptions;
import io.solveq.program.internal.Direction;
import io.solveq.program.internal.Linear;
import io.solveq.program.internal.Program;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ChoiceTest {
  @ParameterizedTest
  @CsvSource({
    "100, 9, 1, cp-sat",
    "1000, 9, 1, highs",
    "1000, 1, 1, cp-sat",
    "20000, 1, 1, highs",
    "20000, 9, 8, cp-sat"
  })
  void autoGoesBySizeByDomainAndByThreads(int columns, int upper, int threads, String solver) {
    Sketch sketch = new Sketch();
    IntStream.range(0, columns).forEach(column -> sketch.whole("x[" + column + "]", 0, upper));
    Linear all = Sketch.sum(DoubleStream.generate(() -> 1).limit(columns).toArray());
    Program program = sketch.row("few", 0, all, 5).optimize("count", Direction.MAXIMIZE, all);
    SolveOptions options = Trip.job(program, "{'threads': " + threads + "}").options();

    assertThat(Trip.BACKENDS.choose(program, program.stages().get(0).objective(), options).solver())
        .isEqualTo(solver);
  }
}
