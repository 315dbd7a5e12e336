package io.solveq.solvers.hunt;

import java.math.BigDecimal;
import java.util.List;
import java.util.SplittableRandom;

/** Random numbers of the kinds that people write. All ranges include both ends. */
final class Dice {
  private final SplittableRandom random;

  Dice(long seed) {
    random = new SplittableRandom(seed);
  }

  int between(int least, int most) {
    return random.nextInt(least, most + 1);
  }

  boolean percent(int chance) {
    return random.nextInt(100) < chance;
  }

  <T> T pick(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  @SafeVarargs
  final <T> T oneOf(T... choices) {
    return choices[random.nextInt(choices.length)];
  }

  /** Never empty. */
  <T> List<T> some(List<T> choices) {
    T sure = pick(choices);
    return choices.stream().filter(choice -> choice.equals(sure) || percent(65)).toList();
  }

  BigDecimal decimal(long least, long most, int places) {
    long unit = BigDecimal.TEN.pow(places).longValueExact();
    return BigDecimal.valueOf(random.nextLong(least * unit, most * unit + 1), places);
  }

  /** From 1 to 9 in size, and more often positive. */
  BigDecimal coefficient(int places) {
    return percent(35) ? decimal(-9, -1, places) : decimal(1, 9, places);
  }

  BigDecimal powerOfTen(int least, int most) {
    return BigDecimal.ONE.scaleByPowerOfTen(between(least, most));
  }

  BigDecimal bigM() {
    return powerOfTen(4, 12).subtract(percent(15) ? BigDecimal.ONE : BigDecimal.ZERO);
  }

  BigDecimal hugeBound() {
    return new BigDecimal(oneOf("1e9", "2147483647", "1e12", "1e15"));
  }

  /** In seconds, or now and then in milliseconds. */
  BigDecimal timestamp() {
    return decimal(1_700_000_000, 1_800_000_000, 0).movePointRight(percent(20) ? 3 : 0);
  }
}
