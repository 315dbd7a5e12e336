package io.solveq.solvers.hunt;

import static java.math.BigDecimal.ONE;
import static java.math.BigDecimal.ZERO;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** Draws a model from a family, and gives it up to three bad habits. */
final class Generator {
  /** Habits can multiply into numbers that nobody writes, or that an LP file reads as infinite. */
  private static final double LARGEST_NUMBER = 1e15;

  private final Dice dice;

  private Generator(Dice dice) {
    this.dice = dice;
  }

  /**
   * Depends on nothing but its arguments. The rare model that defeats the oracle is drawn again.
   */
  static Judge judged(long seed, int number) {
    Generator generator = new Generator(new Dice((seed << 32) + number));
    return Stream.generate(generator::draw)
        .filter(Generator::hasSaneSizes)
        .map(Judge::of)
        .filter(Judge::knowsTheTruth)
        .findFirst()
        .orElseThrow();
  }

  private HuntModel draw() {
    HuntModel model = Families.any(dice);
    model = dice.percent(10) ? contradict(model) : model;
    model = dice.percent(8) ? addEndlessGain(model) : model;
    List<UnaryOperator<HuntModel>> habits =
        List.of(
            this::costsInOddUnits,
            this::mixedCosts,
            this::rowInOddUnits,
            this::variableInOddUnits,
            this::largeQuantities,
            this::hugeBounds,
            this::fractionalBounds,
            this::fixVariable);
    for (int i = dice.oneOf(0, 0, 1, 1, 1, 2, 3); i > 0; i--) {
      model = dice.pick(habits).apply(model);
    }
    return dice.percent(50) ? model.scaleObjective(ONE.negate()) : model;
  }

  /** Asks for more than two rows allow together, by a wide margin or a narrow one. */
  private HuntModel contradict(HuntModel model) {
    Row sum = new Row(Map.of(), Row.Relation.AT_LEAST, dice.powerOfTen(-4, 1), null);
    for (Row row : List.of(dice.pick(model.rows()), dice.pick(model.rows()))) {
      BigDecimal sign = row.relation() == Row.Relation.AT_LEAST ? ONE.negate() : ONE;
      sum = sum.withLimit(sum.limit().add(row.limit().multiply(sign)));
      for (String x : row.terms().keySet()) {
        sum =
            sum.withTerm(
                x, sum.terms().getOrDefault(x, ZERO).add(row.terms().get(x).multiply(sign)));
      }
    }
    return sum.terms().isEmpty() ? model : model.withRows(plus(model.rows(), sum));
  }

  /** Buying and selling at a profit, with the limit forgotten. */
  private HuntModel addEndlessGain(HuntModel model) {
    boolean whole = model.variables().stream().allMatch(HuntVariable::integer);
    BigDecimal price = dice.decimal(1, 9, 0);
    HuntVariable buy = new HuntVariable("buy", price, ZERO, null, whole, false);
    HuntVariable sell =
        new HuntVariable(
            "sell", price.add(dice.powerOfTen(-4, 1)).negate(), ZERO, null, whole, false);
    Row stock =
        ModelSketch.after("buy", "sell", -dice.between(0, 9))
            .withTerm(dice.pick(model.variables()).name(), ONE);
    return new HuntModel(
        false,
        plus(plus(model.variables(), buy), sell),
        model.products(),
        plus(model.rows(), stock));
  }

  private HuntModel costsInOddUnits(HuntModel model) {
    return model.scaleObjective(
        dice.percent(60) ? dice.powerOfTen(-10, -4) : dice.powerOfTen(2, 9));
  }

  /** A tie-breaker or a penalty. */
  private HuntModel mixedCosts(HuntModel model) {
    HuntVariable x = dice.pick(model.variables());
    return model.with(
        x.withCost(
            x.cost()
                .multiply(dice.percent(60) ? dice.powerOfTen(-10, -5) : dice.powerOfTen(5, 9))));
  }

  private HuntModel rowInOddUnits(HuntModel model) {
    Row odd = dice.pick(model.rows());
    BigDecimal factor = dice.percent(65) ? dice.powerOfTen(-12, -4) : dice.powerOfTen(2, 9);
    return model.mapRows(row -> row == odd ? row.scale(factor) : row);
  }

  /** Counts a continuous variable in cents, say, or in billions. */
  private HuntModel variableInOddUnits(HuntModel model) {
    HuntVariable x = dice.pick(model.variables());
    int shift = dice.oneOf(-9, -6, -3, 2, 3, 6, 9);
    if (x.integer() || !model.products().isEmpty()) {
      return model;
    }
    return model
        .with(scaleBounds(x, shift).withCost(x.cost().movePointLeft(shift)))
        .mapRows(
            row ->
                row.terms().containsKey(x.name())
                    ? row.withTerm(x.name(), row.terms().get(x.name()).movePointLeft(shift))
                    : row);
  }

  private HuntModel largeQuantities(HuntModel model) {
    int shift = dice.between(3, 9);
    return model.variables().stream().anyMatch(HuntVariable::integer)
        ? model
        : model
            .mapVariables(x -> scaleBounds(x, shift))
            .mapRows(row -> row.withLimit(row.limit().movePointRight(shift)));
  }

  private HuntModel hugeBounds(HuntModel model) {
    BigDecimal huge = dice.hugeBound();
    return model.mapVariables(
        x ->
            x.isBinary() || (x.lower() != null && x.lower().compareTo(huge) >= 0)
                ? x
                : x.within(
                    x.lower() == null ? huge.negate() : x.lower(),
                    x.upper() == null || dice.percent(30) ? huge : x.upper()));
  }

  private HuntModel fractionalBounds(HuntModel model) {
    BigDecimal part = new BigDecimal(dice.oneOf("0.5", "0.3", "0.999", "0.9999999", "0.0000001"));
    return model.mapVariables(
        x ->
            !x.integer() || model.isSwitch(x) || dice.percent(40)
                ? x
                : x.within(
                    x.lower() == null ? null : x.lower().subtract(part),
                    x.upper() == null ? null : x.upper().add(part)));
  }

  private HuntModel fixVariable(HuntModel model) {
    HuntVariable x = dice.pick(model.variables());
    return model.isSwitch(x) || x.lower() == null
        ? model
        : model.with(x.fixedAt(x.lower().max(ONE)));
  }

  private static HuntVariable scaleBounds(HuntVariable x, int shift) {
    return x.within(
        x.lower() == null ? null : x.lower().movePointRight(shift),
        x.upper() == null ? null : x.upper().movePointRight(shift));
  }

  private static boolean hasSaneSizes(HuntModel model) {
    return Stream.concat(
            model.variables().stream().flatMap(x -> Stream.of(x.cost(), x.lower(), x.upper())),
            model.rows().stream()
                .flatMap(
                    row -> Stream.concat(Stream.of(row.limit()), row.terms().values().stream())))
        .allMatch(number -> number == null || number.abs().doubleValue() <= LARGEST_NUMBER);
  }

  private static <T> List<T> plus(List<T> list, T last) {
    return Stream.concat(list.stream(), Stream.of(last)).toList();
  }
}
