package io.solveq.solvers.hunt;

import static java.math.BigDecimal.ZERO;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Makes a failing model smaller and plainer, one step at a time, for as long as it still fails. */
final class Shrinker {
  private Shrinker() {}

  static HuntModel shrink(HuntModel failing, Predicate<HuntModel> stillFails, int mostTries) {
    HuntModel model = failing;
    List<HuntModel> candidates = simpler(model);
    int position = 0;
    // After a success it goes on from the same position, since what failed before mostly will
    // again.
    for (int tries = 0, inVain = 0; tries < mostTries && inVain < candidates.size(); tries++) {
      position %= candidates.size();
      if (stillFails.test(candidates.get(position))) {
        model = candidates.get(position);
        candidates = simpler(model);
        inVain = 0;
      } else {
        position++;
        inVain++;
      }
    }
    return model;
  }

  /** Products are only dropped all together or with a variable, which keeps a QP convex. */
  private static List<HuntModel> simpler(HuntModel model) {
    return Stream.of(
            model.rows().stream()
                .map(
                    gone ->
                        model.withRows(model.rows().stream().filter(row -> row != gone).toList())),
            model.variables().stream().map(x -> without(model, x.name())),
            Stream.of(new HuntModel(model.maximize(), model.variables(), List.of(), model.rows())),
            model.rows().stream()
                .flatMap(
                    old ->
                        simpler(old)
                            .map(changed -> model.mapRows(row -> row == old ? changed : row))),
            model.variables().stream().flatMap(x -> simpler(x, model.isSwitch(x))).map(model::with))
        .flatMap(Function.identity())
        .filter(other -> !other.equals(model) && !other.variables().isEmpty())
        .map(
            other ->
                other.withRows(
                    other.rows().stream().filter(row -> !row.terms().isEmpty()).toList()))
        .toList();
  }

  private static HuntModel without(HuntModel model, String name) {
    return new HuntModel(
        model.maximize(),
        model.variables().stream().filter(x -> !x.name().equals(name)).toList(),
        model.products().stream()
            .filter(p -> !p.first().equals(name) && !p.second().equals(name))
            .toList(),
        model.rows().stream()
            .filter(row -> !row.dependsOn(name))
            .map(row -> row.withTerm(name, ZERO))
            .toList());
  }

  private static Stream<Row> simpler(Row row) {
    return Stream.of(
            Stream.of(row.when(null)),
            row.terms().keySet().stream()
                .flatMap(x -> simpler(row.terms().get(x)).map(value -> row.withTerm(x, value))),
            simpler(row.limit()).map(row::withLimit))
        .flatMap(Function.identity());
  }

  private static Stream<HuntVariable> simpler(HuntVariable x, boolean mustStayBinary) {
    Stream<HuntVariable> costs = simpler(x.cost()).map(x::withCost);
    return mustStayBinary
        ? costs
        : Stream.of(
                costs,
                Stream.of(
                    x.withSemi(false),
                    x.withInteger(false),
                    x.withSemi(false).within(x.lower(), null)),
                simpler(x.lower()).map(lower -> x.within(lower, x.upper())),
                simpler(x.upper())
                    .filter(upper -> upper.signum() != 0)
                    .map(upper -> x.within(x.lower(), upper)))
            .flatMap(Function.identity());
  }

  private static Stream<BigDecimal> simpler(@Nullable BigDecimal number) {
    return number == null
        ? Stream.empty()
        : Stream.of(ZERO, number.round(new MathContext(1)), number.round(new MathContext(3)))
            .filter(other -> other.compareTo(number) != 0);
  }
}
