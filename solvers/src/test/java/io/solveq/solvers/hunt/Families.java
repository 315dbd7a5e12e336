package io.solveq.solvers.hunt;

import static io.solveq.solvers.hunt.ModelSketch.after;
import static io.solveq.solvers.hunt.ModelSketch.decimal;
import static io.solveq.solvers.hunt.ModelSketch.row;
import static io.solveq.solvers.hunt.ModelSketch.withBigM;
import static io.solveq.solvers.hunt.Row.Relation.AT_LEAST;
import static io.solveq.solvers.hunt.Row.Relation.AT_MOST;
import static io.solveq.solvers.hunt.Row.Relation.EQUAL;
import static java.math.BigDecimal.ONE;
import static java.math.BigDecimal.ZERO;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** The kinds of model that the hunt starts from. */
final class Families {
  private static final List<Consumer<Families>> ALL =
      List.of(
          Families::schedule,
          Families::fixedCharges,
          Families::eitherOr,
          Families::budget,
          Families::exactSum,
          Families::covering,
          Families::minimumLots,
          Families::blend,
          Families::timeline,
          Families::quadratic,
          Families::quadratic,
          families -> families.linear(0),
          families -> families.linear(0),
          families -> families.linear(50),
          families -> families.linear(100));

  private final ModelSketch draft = new ModelSketch();
  private final Dice dice;

  private Families(Dice dice) {
    this.dice = dice;
  }

  static HuntModel any(Dice dice) {
    Families families = new Families(dice);
    dice.pick(ALL).accept(families);
    return families.draft.model();
  }

  /** Jobs on one machine, with a big M for each order of two. */
  private void schedule() {
    BigDecimal epoch = dice.percent(20) ? dice.timestamp() : ZERO;
    BigDecimal bigM = dice.bigM();
    boolean whole = dice.percent(30);
    BigDecimal horizon =
        whole || dice.percent(30) ? epoch.add(decimal(dice.between(12, 60))) : null;
    List<String> starts =
        several(
            2,
            3,
            () ->
                draft.variable(
                    "s", dice.between(1, 9), epoch.add(dice.decimal(0, 5, 0)), horizon, whole));
    Map<String, BigDecimal> length = new HashMap<>();
    starts.forEach(job -> length.put(job, dice.decimal(2, 9, whole ? 0 : dice.oneOf(0, 0, 1))));
    for (String first : starts) {
      for (String second : starts.subList(starts.indexOf(first) + 1, starts.size())) {
        String ahead = draft.binary(0);
        draft.add(withBigM(after(second, first, length.get(first)), ahead, 1, bigM));
        if (dice.percent(50)) {
          draft.add(withBigM(after(first, second, length.get(second)), ahead, 0, bigM));
        } else {
          String behind = draft.binary(0);
          draft.add(withBigM(after(first, second, length.get(second)), behind, 1, bigM));
          draft.add(row(List.of(ahead, behind), () -> 1, EQUAL, 1));
        }
      }
    }
  }

  private void fixedCharges() {
    BigDecimal bigM = dice.bigM();
    boolean whole = dice.percent(25);
    List<String> flows =
        several(
            2,
            4,
            () ->
                draft.variable(
                    "x",
                    dice.decimal(1, 9, 1),
                    0,
                    dice.percent(40) ? dice.between(5, 40) : null,
                    whole));
    for (String flow : flows) {
      draft.add(
          withBigM(
              row(List.of(flow), () -> 1, AT_MOST, 0),
              draft.binary(dice.between(20, 300)),
              0,
              bigM));
    }
    draft.add(row(flows, () -> 1, dice.oneOf(AT_LEAST, EQUAL), dice.decimal(1, 50, whole ? 0 : 2)));
    draft.add(row(dice.some(flows), () -> dice.between(1, 4), AT_LEAST, dice.between(1, 20)));
  }

  /** Choices between two rows, by indicators or by big Ms. */
  private void eitherOr() {
    List<String> names = linear(dice.oneOf(0, 50, 100));
    boolean indicators = dice.percent(60);
    for (String choice : several(1, 2, () -> draft.binary(dice.between(-9, 9)))) {
      for (int value = 0; value <= 1; value++) {
        Row row =
            row(
                dice.some(names),
                () -> dice.coefficient(0),
                dice.oneOf(AT_MOST, AT_LEAST),
                dice.between(-10, 40));
        draft.add(
            indicators
                ? row.when(new Row.Condition(choice, decimal(value)))
                : withBigM(row, choice, value, dice.bigM()));
      }
    }
  }

  /**
   * Projects to choose. Often a set of them is a few of the smallest coins over or under budget.
   */
  private void budget() {
    List<String> projects = several(3, 7, () -> draft.binary(-dice.between(10, 60)));
    int places = dice.oneOf(0, 2, 2, 6);
    long size = places == 6 ? 100 : dice.oneOf(100L, 1_000_000L, 1_000_000_000L);
    for (int year = dice.between(1, 2); year > 0; year--) {
      Row row = row(projects, () -> dice.decimal(4 * size, 9 * size, places), AT_MOST, 0);
      BigDecimal sum = sumOfSome(row);
      row =
          row.withLimit(
              dice.percent(50)
                  ? sum.add(dice.decimal(-7, 3, 0).movePointLeft(places))
                  : dice.decimal(10 * size, 25 * size, 0));
      draft.add(
          dice.percent(30)
              ? row.withTerm(draft.binary(dice.between(3, 30)), decimal(-40 * size))
              : row);
    }
  }

  /** Long decimals that must add up, as when payments are matched or shares are typed in. */
  private void exactSum() {
    List<String> items =
        several(3, 6, () -> draft.variable("n", dice.between(1, 9), 0, dice.oneOf(1, 1, 3), true));
    int places = dice.between(5, 10);
    if (dice.percent(30)) {
      BigDecimal parts = decimal(dice.oneOf(3, 6, 7));
      draft.add(
          row(
              items,
              () -> dice.decimal(1, 3, 0).divide(parts, places, RoundingMode.HALF_UP),
              dice.oneOf(EQUAL, AT_LEAST),
              1));
    } else {
      Row row = row(items, () -> dice.decimal(1, 50_000, places), EQUAL, 0);
      draft.add(row.withLimit(sumOfSome(row)));
    }
  }

  /** General integers, whose upper bounds stand for infinity. */
  private void covering() {
    BigDecimal upper = dice.percent(80) ? dice.hugeBound() : null;
    List<String> counts =
        several(2, 3, () -> draft.variable("n", dice.between(1, 12), 0, upper, true));
    String shortage =
        dice.percent(60) ? draft.variable("s", dice.between(4, 30), 0, null, false) : null;
    for (int i = dice.between(2, 3); i > 0; i--) {
      Row row = row(counts, () -> dice.coefficient(0), AT_LEAST, dice.decimal(1, 15, 1));
      draft.add(shortage == null ? row : row.withTerm(shortage, decimal(dice.oneOf(1, 1, -1))));
    }
  }

  private void minimumLots() {
    linear(dice.oneOf(0, 50));
    for (HuntVariable x : dice.some(draft.variables.subList(0, 2))) {
      BigDecimal upper = dice.percent(30) ? dice.bigM() : dice.decimal(4, 20, 0);
      draft.variables.set(
          draft.variables.indexOf(x),
          x.within(dice.decimal(1, 4, dice.between(0, 1)), upper)
              .withInteger(false)
              .withSemi(true));
    }
  }

  /** A mix with limits on traces, in parts per million or billion. */
  private void blend() {
    List<String> parts =
        several(2, 5, () -> draft.variable("x", dice.decimal(1, 90, 2), 0, null, false));
    BigDecimal total = dice.powerOfTen(0, 6);
    draft.add(row(parts, () -> 1, EQUAL, total));
    for (int i = dice.between(1, 3); i > 0; i--) {
      draft.add(
          row(
                  parts,
                  () -> dice.decimal(1, 9, 2),
                  dice.oneOf(AT_MOST, AT_LEAST),
                  dice.decimal(3, 7, 1).multiply(total))
              .scale(dice.powerOfTen(-10, -2)));
    }
  }

  /** Events on the clock, with gaps between them and a price for being late. */
  private void timeline() {
    BigDecimal epoch = dice.timestamp();
    boolean whole = dice.percent(30);
    boolean inRows = dice.percent(50);
    BigDecimal end = whole || dice.percent(30) ? epoch.add(dice.decimal(1000, 9000, 0)) : null;
    List<String> times =
        several(
            2,
            4,
            () -> draft.variable("t", dice.oneOf(0, 0, 1), inRows ? ZERO : epoch, end, whole));
    draft.add(row(times.subList(0, 1), () -> 1, AT_LEAST, epoch.add(dice.decimal(0, 600, 0))));
    for (int i = 1; i < times.size(); i++) {
      draft.add(
          after(
              times.get(i),
              times.get(dice.between(0, i - 1)),
              dice.decimal(1, 1800, dice.oneOf(0, 0, 1))));
      String late = draft.variable("late", dice.between(1, 9), 0, whole ? 86_400 : null, whole);
      draft.add(after(late, times.get(i), epoch.add(dice.decimal(0, 1800, 0)).negate()));
    }
  }

  /** A sum of few squares, so the objective is convex and mostly flat in some direction. */
  private void quadratic() {
    List<String> names = linear(0);
    BigDecimal weight = dice.percent(50) ? ONE : dice.powerOfTen(-7, 4);
    Map<List<String>, BigDecimal> sum = new LinkedHashMap<>();
    for (int i = dice.between(1, names.size()); i > 0; i--) {
      List<String> members = dice.percent(50) ? List.of(dice.pick(names)) : dice.some(names);
      Map<String, BigDecimal> base = row(members, () -> dice.coefficient(0), EQUAL, 0).terms();
      base.forEach(
          (x, a) ->
              base.forEach(
                  (y, b) ->
                      sum.merge(
                          Stream.of(x, y).sorted().toList(),
                          a.multiply(b).multiply(weight),
                          BigDecimal::add)));
    }
    sum.forEach(
        (pair, value) ->
            draft.products.add(new HuntModel.Product(value, pair.get(0), pair.get(1))));
    if (dice.percent(20)) {
      draft.variables.replaceAll(x -> x.withCost(ZERO));
    }
    if (dice.percent(25)) {
      draft.add(dice.pick(draft.rows).scale(decimal(dice.oneOf(0, 1, 2))));
    }
  }

  /** Well-scaled rows around a feasible point, at which many of them are tight. */
  private List<String> linear(int percentWhole) {
    int places = dice.oneOf(0, 0, 0, 1, 2, 9);
    List<String> names =
        several(2, 5, () -> smallVariable(dice.percent(percentWhole), Math.min(places, 2)));
    Map<String, BigDecimal> point = new HashMap<>();
    names.forEach(name -> point.put(name, dice.decimal(0, 4, 0)));
    for (int i = dice.between(1, 5); i > 0; i--) {
      Row row =
          row(
              dice.some(names),
              () -> dice.coefficient(places),
              dice.oneOf(AT_MOST, AT_MOST, AT_LEAST, AT_LEAST, EQUAL),
              0);
      BigDecimal slack =
          row.relation() == EQUAL || dice.percent(30) ? ZERO : dice.decimal(0, 12, 1);
      draft.add(
          row.withLimit(
              row.activity(point).add(row.relation() == AT_MOST ? slack : slack.negate())));
    }
    return names;
  }

  private String smallVariable(boolean whole, int places) {
    int open = whole ? 5 : 20;
    return draft.variable(
        whole ? "n" : "x",
        dice.percent(15) ? ZERO : dice.coefficient(places),
        dice.percent(open) ? null : dice.oneOf(0, 0, 0, -5, -100),
        dice.percent(2 * open) ? null : dice.oneOf(4, 6, 10, 100),
        whole);
  }

  private BigDecimal sumOfSome(Row row) {
    return dice.some(List.copyOf(row.terms().values())).stream().reduce(ZERO, BigDecimal::add);
  }

  private List<String> several(int least, int most, Supplier<String> variable) {
    return Stream.generate(variable).limit(dice.between(least, most)).toList();
  }
}
