package io.solveq.formats.internal.algebraic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.solveq.common.internal.input.BadInput;
import io.solveq.formats.internal.ProgramFiles;
import io.solveq.formats.internal.SampleFiles;
import io.solveq.formats.internal.files.InputFile;
import io.solveq.formats.internal.sol.SolFiles;
import io.solveq.program.internal.ColumnKind;
import io.solveq.program.internal.Direction;
import io.solveq.program.internal.Formula;
import io.solveq.program.internal.Label;
import io.solveq.program.internal.Linear;
import io.solveq.program.internal.NamedObjective;
import io.solveq.program.internal.Names;
import io.solveq.program.internal.Program;
import io.solveq.program.internal.Quadratic;
import io.solveq.program.internal.Stage;
import io.solveq.program.internal.rules.AllDifferent;
import io.solveq.program.internal.rules.Bounded;
import io.solveq.program.internal.rules.Indicator;
import io.solveq.program.internal.rules.NamedRule;
import io.solveq.program.internal.rules.Rule;
import io.solveq.program.internal.rules.Sos;
import java.io.ByteArrayOutputStream;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RoundTripTest {
  private static final double INFINITY = Double.POSITIVE_INFINITY;
  private static final List<String> ODD_NAMES =
      List.of(
          "x",
          "x",
          "x[a,b]",
          "x(a,b)",
          "a b",
          "a_b",
          "",
          "end",
          "End",
          "st",
          "bin",
          "free",
          "inf",
          "S1",
          "ENDATA",
          "RHS",
          "MARKER",
          "'MARKER'",
          "e1",
          "1",
          "-1",
          "*",
          "$",
          "#",
          "=SUM(A1)",
          "größe",
          "工厂",
          "line\nbreak",
          "a:b",
          "\\",
          "\"",
          "x)(",
          "BND_SET",
          "😀".repeat(70),
          "long".repeat(80));

  @Property(seed = "1", tries = 400)
  void mpsReadsBackAsTheSameFormulation(@ForAll long seed) {
    assertRoundTrip(program(new Random(seed)), Spelling.MPS, ProgramFiles::writeMps);
  }

  @Property(seed = "2", tries = 400)
  void lpReadsBackAsTheSameFormulation(@ForAll long seed) {
    assertRoundTrip(program(new Random(seed)), Spelling.LP, ProgramFiles::writeLp);
  }

  @Property(seed = "3", tries = 200)
  void aSolutionReadsBackUnderItsTrueNames(@ForAll long seed) {
    Random random = new Random(seed);
    Program program = new Program();
    Map<String, Double> expected = new LinkedHashMap<>();
    for (int i = 0; i < 6; i++) {
      expected.put(pick(random, ODD_NAMES), number(random));
    }
    expected
        .keySet()
        .forEach(name -> program.columns().add(Names.single(name), 0, ColumnKind.CONTINUOUS, 0, 1));
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    SolFiles.write(program, expected.values().stream().mapToDouble(v -> v).toArray(), 1.0, out);
    assertThat(SolFiles.read(InputFile.of("a.sol", out.toByteArray()))).isEqualTo(expected);
  }

  @Property(seed = "4", tries = 3000)
  void aNumberIsTheDoubleThatJavaReads(@ForAll long seed) {
    Random random = new Random(seed);
    String text =
        new BigDecimal(new BigInteger(1 + random.nextInt(70), random), random.nextInt(25))
            .toPlainString();
    assertThat(Numbers.parse(text)).isEqualTo(Double.parseDouble(text));
  }

  @Test
  void aFileOfManyBuffersReadsBack() {
    Program program = new Program();
    Names names = member -> Label.of("x" + member, List.of());
    for (int i = 0; i < 20_000; i++) {
      program.columns().add(names, i, ColumnKind.INTEGER, -i, i);
      program.rows().add(names, i, Linear.column(i / 2), i, INFINITY);
    }
    program
        .stages()
        .add(new Stage(new NamedObjective("goal", Direction.MINIMIZE, Linear.column(3)), 1));
    assertRoundTrip(program, Spelling.MPS, ProgramFiles::writeMps);
    assertRoundTrip(program, Spelling.LP, ProgramFiles::writeLp);
  }

  @Test
  void aConstraintThatTheFormatCannotHoldIsRefusedBeforeAnyByteIsWritten() {
    Program program = program(new Random(1));
    program.rules().add(new NamedRule(Names.single("apart"), 0, new AllDifferent(List.of())));
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    assertThatThrownBy(() -> ProgramFiles.writeLp(program, out))
        .isInstanceOf(BadInput.class)
        .hasMessageContaining("\"apart\"");
    assertThat(out.size()).isZero();
  }

  @ParameterizedTest
  @ValueSource(strings = {"highs", "scip", "cbc", "cplex"})
  void otherSolversSolutionsAreRead(String solver) {
    assertThat(SolFiles.read(SampleFiles.file("a.sol", SampleFiles.text("sol/" + solver + ".sol"))))
        .isEqualTo(Map.of("x", 1.5, "y", 2.0));
  }

  private static void assertRoundTrip(
      Program program, Spelling spelling, BiConsumer<Program, OutputStream> writer) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    writer.accept(program, out);
    Program back = ProgramFiles.read(InputFile.of("instance", out.toByteArray())).program();
    assertThat(ProgramListing.of(back))
        .as(() -> out.toString(StandardCharsets.UTF_8))
        .isEqualTo(ProgramListing.of(program, ExportNames.ofColumns(program, spelling)::get));
  }

  private static Program program(Random random) {
    Program program = new Program();
    int size = 2 + random.nextInt(6);
    program.columns().add(name(random), 0, ColumnKind.INTEGER, 0, 1);
    for (int i = 1; i < size; i++) {
      double[] bounds = bounds(random);
      program
          .columns()
          .add(name(random), 0, pick(random, List.of(ColumnKind.values())), bounds[0], bounds[1]);
    }
    for (int i = random.nextInt(8); i > 0; i--) {
      double[] sides = bounds(random);
      Linear body = linear(random, size, 0);
      Rule rule =
          switch (random.nextInt(6)) {
            case 0 -> new Bounded(quadratic(random, size, body), sides[0], sides[1]);
            case 1 -> new Indicator(0, random.nextBoolean(), body, sides[0], sides[1]);
            case 2 ->
                new Sos(1 + random.nextInt(2), new int[] {size - 1, 0}, new double[] {-1, 2.5});
            default -> null;
          };
      if (rule == null) {
        program.rows().add(name(random), 0, body, sides[0], sides[1]);
      } else {
        program.rules().add(new NamedRule(name(random), 0, rule));
      }
    }
    Linear cost = linear(random, size, random.nextBoolean() ? 0 : number(random));
    Formula goal = random.nextBoolean() ? cost : quadratic(random, size, cost);
    program
        .stages()
        .add(
            new Stage(
                new NamedObjective(
                    pick(random, ODD_NAMES), pick(random, List.of(Direction.values())), goal),
                1));
    return program;
  }

  private static Linear linear(Random random, int size, double constant) {
    int[] columns = IntStream.range(0, size).filter(column -> random.nextBoolean()).toArray();
    return new Linear(
        columns, Arrays.stream(columns).mapToDouble(column -> number(random)).toArray(), constant);
  }

  private static Quadratic quadratic(Random random, int size, Linear linear) {
    return new Quadratic(
        linear,
        new int[] {0, size - 1},
        new int[] {1, size - 1},
        new double[] {number(random), number(random)});
  }

  private static double[] bounds(Random random) {
    double a = number(random);
    double b = number(random);
    return pick(
        random,
        List.of(
            new double[] {0, INFINITY},
            new double[] {-INFINITY, INFINITY},
            new double[] {-INFINITY, a},
            new double[] {a, INFINITY},
            new double[] {a, a},
            new double[] {0, a},
            new double[] {Math.min(a, b), Math.max(a, b)}));
  }

  private static double number(Random random) {
    return random.nextBoolean()
        ? random.nextInt(21) - 10
        : random.nextGaussian() * Math.pow(10, random.nextInt(30) - 15);
  }

  private static Names name(Random random) {
    return Names.single(pick(random, ODD_NAMES));
  }

  private static <T> T pick(Random random, List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
