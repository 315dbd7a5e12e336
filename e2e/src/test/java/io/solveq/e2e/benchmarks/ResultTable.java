package io.solveq.e2e.benchmarks;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** The two tables: ratios beside a peer, and figures that have none. */
final class ResultTable {
  private final List<String> ratios = new ArrayList<>();
  private final List<String> figures = new ArrayList<>();

  record Target(String words, double least, double most) {
    static final Target NONE = new Target("", 0, Double.POSITIVE_INFINITY);

    static Target atMost(double most) {
      return new Target("≤ " + digits(most), 0, most);
    }

    static Target aim(double most) {
      return new Target("aim " + digits(most), 0, most);
    }

    static Target atLeast(double least) {
      return new Target("≥ " + digits(least), least, Double.POSITIVE_INFINITY);
    }

    String verdict(double value) {
      return this == NONE
          ? ""
          : words + (value >= least && value <= most ? ", met" : ", **missed**");
    }
  }

  void ratio(String what, String beside, Measurements.Pairs pairs, String unit, Target target) {
    ratio(what, beside, pairs, pairs.ratios(), unit, target);
  }

  void ratio(
      String what,
      String beside,
      Measurements.Pairs pairs,
      Measurements ratio,
      String unit,
      Target target) {
    add(
        ratios,
        what,
        beside,
        digits(pairs.ours().median()) + " " + unit,
        digits(pairs.peer().median()) + " " + unit,
        "%s (%s to %s)"
            .formatted(
                digits(ratio.median()), digits(ratio.percentile(25)), digits(ratio.percentile(75))),
        target.verdict(ratio.median()));
  }

  /** For figures that were each measured once, and so have no quartiles. */
  void ratio(String what, String beside, double ours, double peer, String unit, Target target) {
    String ratio = ours == peer ? "1" : peer == 0 ? "" : digits(ours / peer);
    add(
        ratios,
        what,
        beside,
        (digits(ours) + " " + unit).strip(),
        (digits(peer) + " " + unit).strip(),
        ratio,
        target.verdict(ours == peer ? 1 : ours / peer));
  }

  void figure(String what, double value, String unit, Target target) {
    add(figures, what, digits(value) + " " + unit, target.verdict(value));
  }

  void figure(String what, String value) {
    add(figures, what, value, "");
  }

  String table() {
    return "| What | Beside | Solveq | Peer | Ratio (quartiles) | Target |\n|---|---|---|---|---|---|\n"
        + String.join("", ratios)
        + "\n| What | Figure | Target |\n|---|---|---|\n"
        + String.join("", figures);
  }

  /** Three digits, and a fourth near 1, where a per cent decides. */
  static String digits(double value) {
    MathContext precision = new MathContext(value >= 1 && value < 1.1 ? 4 : 3);
    return BigDecimal.valueOf(value).round(precision).stripTrailingZeros().toPlainString();
  }

  static void note(String format, Object... arguments) {
    System.out.println("» " + String.format(Locale.ROOT, format, arguments));
  }

  private static void add(List<String> table, String... cells) {
    String row = "| " + String.join(" | ", cells) + " |";
    note("%s", row);
    table.add(row + "\n");
  }
}
