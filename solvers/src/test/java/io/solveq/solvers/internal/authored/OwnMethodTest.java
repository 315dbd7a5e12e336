package io.solveq.solvers.internal.authored;

import static org.assertj.core.api.Assertions.assertThat;

import io.solveq.common.Proof;
import io.solveq.common.Termination;
import io.solveq.modeling.Constraint;
import io.solveq.modeling.Formulation;
import io.solveq.modeling.Objective;
import io.solveq.modeling.Var;
import io.solveq.modeling.Variables;
import io.solveq.solvers.internal.authored.CuttingStock.Order;
import io.solveq.solvers.internal.authored.Solved.Ask;
import io.solveq.solvers.internal.authored.SubtourCuts.Road;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Lazy constraints, and what an author's own method can do, on real solvers. */
class OwnMethodTest {
  private static final Objective WORTH = Objective.maximize("worth", "Of what is taken");
  private static final List<Integer> ITEMS = List.of(3, 4, 5, 6);

  /** Its optimum is 61, by 5 and 6. */
  private static Variables<Integer> knapsack(Formulation f) {
    Variables<Integer> take = f.binary("take", ITEMS);
    f.constraint("room", take.sum(item -> item).le(12));
    f.optimize(WORTH, take.sum(item -> item * item));
    return take;
  }

  @ParameterizedTest
  @ValueSource(strings = {"auto", "cp-sat", "highs", "scip", "cbc"})
  void subtourCutsShowWholeToursAloneAndEndAtTheShortest(String solver) {
    Random random = new Random(3);
    List<Integer> cities = IntStream.range(0, 12).boxed().toList();
    int[] x = cities.stream().mapToInt(city -> city / 3 * 100 + random.nextInt(30)).toArray();
    int[] y = random.ints(cities.size(), 0, 30).toArray();
    Map<Road, Integer> lengths = new LinkedHashMap<>();
    cities.forEach(
        a ->
            cities.stream()
                .filter(b -> !b.equals(a))
                .forEach(
                    b -> lengths.put(new Road(a, b), (int) Math.hypot(x[a] - x[b], y[a] - y[b]))));
    double shortest =
        Solved.of(
                f -> {
                  Variables<Road> take = f.binary("take", lengths.keySet());
                  f.constraint("tour", Constraint.circuit(cities, take, Road::from, Road::to));
                  f.optimize(SubtourCuts.LENGTH, take.sum(lengths::get));
                },
                "cp-sat")
            .answer()
            .objective();

    Solved solved = Solved.of(f -> SubtourCuts.formulate(f, cities, lengths), solver);

    solved.assertOptimum(OptionalDouble.of(shortest), solver);
    // The four clusters, each by itself, would be far shorter.
    assertThat(solved.answers()).allMatch(answer -> answer.objective() >= shortest);
  }

  @ParameterizedTest
  @ValueSource(strings = {"auto", "highs", "scip", "glop"})
  void aRelaxationThatIsUnboundedIsNotCalledUnbounded(String solver) {
    Solved solved =
        Solved.of(
            f -> {
              Var x = f.continuous("x");
              f.lazyConstraints("cap", values -> values.of(x) > 5 ? List.of(x.le(5)) : List.of());
              f.optimize(WORTH, x);
            },
            solver);

    if (solved.finished().termination() == Termination.ERROR) {
      assertThat(solved.finished().error()).contains("Give its variables bounds");
    } else {
      solved.assertOptimum(OptionalDouble.of(5), solver);
    }
  }

  @Test
  void lazyConstraintsCanMakeAFormulationInfeasible() {
    Solved.of(
            f -> {
              Variables<Integer> take = knapsack(f);
              f.lazyConstraints("all", values -> List.of(take.sum().ge(4)));
            },
            "auto")
        .assertOptimum(OptionalDouble.empty(), "all four");
  }

  @Test
  void aHintOrAnOfferThatBreaksALazyConstraintIsNeverShown() {
    Solved solved =
        Solved.of(
            f -> {
              Variables<Integer> take = knapsack(f);
              ITEMS.forEach(item -> f.hint(take.get(item), item >= 5 ? 1 : 0));
              f.lazyConstraints(
                  "no_six",
                  values -> values.of(take.get(6)) > 0.5 ? List.of(take.get(6).eq(0)) : List.of());
              f.solveBeside("six", search -> search.offer(Map.of(take.get(6), 1, take.get(4), 1)));
            },
            "auto");

    solved.assertOptimum(OptionalDouble.of(50), "3, 4 and 5");
    assertThat(solved.answers()).allMatch(answer -> answer.objective() <= 50);
  }

  @Test
  void columnGenerationClaimsItsBound() {
    List<Order> orders =
        List.of(new Order(45, 97), new Order(36, 610), new Order(31, 395), new Order(14, 211));

    Solved solved = Solved.of(f -> new CuttingStock(f, 100, orders), "auto");

    // From Chvátal's "Linear Programming": the relaxation needs 452.25.
    solved.assertOptimum(OptionalDouble.of(453), "rolls");
    assertThat(solved.finished().evidence().proof()).isEqualTo(Proof.CLAIMED);
  }

  @Test
  void aBoundThatASolutionBeatsIsDropped() {
    Solved solved =
        Solved.of(
            f -> {
              Variables<Integer> take = knapsack(f);
              f.solveWith(
                  "mistaken",
                  search -> {
                    search.bound(WORTH, 40);
                    search.offer(Map.of(take.get(4), 1, take.get(6), 1));
                  });
            },
            "auto");

    assertThat(solved.answer().objective()).isEqualTo(52);
    assertThat(solved.finished().termination()).isEqualTo(Termination.SEARCH_ENDED);
  }

  @Test
  void aBoundDoesNotCountInAJobWithChanges() {
    Solved solved =
        Solved.of(
            f -> {
              Variables<Integer> take = knapsack(f);
              f.solveBeside(
                  "knows",
                  search -> {
                    search.bound(WORTH, 61);
                    search.offer(Map.of(take.get(5), 1, take.get(6), 1));
                  });
            },
            Ask.on("auto").changed("[{'omit': 'room'}]"));

    solved.assertOptimum(OptionalDouble.of(86), "all four");
  }

  @Test
  void aMethodSolvesTheJobWithVariablesFixedAndReadsTheBest() {
    List<Object> seen = new ArrayList<>();
    Solved solved =
        Solved.of(
            f -> {
              Variables<Integer> take = knapsack(f);
              f.solveWith(
                  "fixing",
                  search -> {
                    seen.add(
                        search.best().isEmpty()
                            && search.secondsLeft() > 0
                            && search.secondsLeft() <= 20);
                    seen.add(
                        search
                            .solveFixing(Map.of(take.get(4), 1, take.get(5), 1, take.get(6), 1), 10)
                            .hasNoOptimum());
                    seen.add(search.solveFixing(Map.of(take.get(4), 1), 10).isOptimal());
                    seen.add(search.best().orElseThrow().nonzero(take));
                  });
            },
            "auto");

    assertThat(seen).containsExactly(true, true, true, List.of(4, 6));
    assertThat(solved.finished().termination()).isEqualTo(Termination.SEARCH_ENDED);
  }

  @Test
  void aMethodBesideTheSolversGivesTheFirstSolutionAndTheyGiveTheProof() {
    Solved solved =
        Solved.of(
            f -> {
              Variables<Integer> take = knapsack(f);
              f.solveBeside(
                  "small",
                  search -> {
                    search.offer(Map.of(take.get(3), 1));
                    while (!search.stopped()) {
                      Thread.onSpinWait();
                    }
                  });
            },
            "auto");

    assertThat(solved.answers().get(0).objective()).isEqualTo(9);
    solved.assertOptimum(OptionalDouble.of(61), "5 and 6");
  }

  @Test
  void aMethodThatThrowsBesideTheSolversFailsTheJob() {
    Solved solved =
        Solved.of(
            f -> {
              knapsack(f);
              f.solveBeside(
                  "broken",
                  search -> {
                    throw new IllegalStateException("out of order");
                  });
            },
            "auto");

    assertThat(solved.finished().error()).contains("out of order");
  }
}
