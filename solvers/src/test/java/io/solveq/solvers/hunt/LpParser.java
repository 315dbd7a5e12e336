package io.solveq.solvers.hunt;

import static java.math.BigDecimal.ONE;
import static java.math.BigDecimal.ZERO;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Reads LP files that have one statement a line and a space between all tokens. The product's
 * reader will not do: it rounds to doubles, and it is under test.
 */
final class LpParser {
  private static final String HEADING =
      "Minimize|Maximize|Subject To|Bounds|Binaries|Generals|Semi-continuous|End";

  private final Map<String, HuntVariable> variables = new LinkedHashMap<>();
  private final List<HuntModel.Product> products = new ArrayList<>();
  private final List<Row> rows = new ArrayList<>();

  static HuntModel parse(String text) {
    LpParser parser = new LpParser();
    String bare = text.replaceAll("\\\\.*", "").strip();
    String section = "";
    for (String line : bare.replaceFirst("imize ", "imize\n").lines().toList()) {
      if (line.matches(HEADING)) {
        section = line;
      } else if (!line.isBlank()) {
        parser.read(section, List.of(line.replaceFirst(".*:", "").strip().split(" +")));
      }
    }
    return new HuntModel(
        bare.startsWith("Maximize"),
        List.copyOf(parser.variables.values()),
        parser.products,
        parser.rows);
  }

  private void read(String section, List<String> words) {
    switch (section) {
      case "Minimize", "Maximize" ->
          terms(words).forEach((name, cost) -> change(name, x -> x.withCost(cost)));
      case "Subject To" -> rows.add(row(words));
      case "Bounds" -> change(words.get(words.size() == 5 ? 2 : 0), x -> bounded(x, words));
      case "Binaries" ->
          words.forEach(name -> change(name, x -> x.within(ZERO, ONE).withInteger(true)));
      case "Generals" -> words.forEach(name -> change(name, x -> x.withInteger(true)));
      case "Semi-continuous" -> words.forEach(name -> change(name, x -> x.withSemi(true)));
      default -> throw new IllegalArgumentException(words + " is outside every section");
    }
  }

  private Row row(List<String> words) {
    int end = words.size();
    if (words.contains("->")) {
      return row(words.subList(4, end))
          .when(new Row.Condition(words.get(0), new BigDecimal(words.get(2))));
    }
    Row.Relation relation =
        Arrays.stream(Row.Relation.values())
            .filter(r -> r.symbol.equals(words.get(end - 2)))
            .findFirst()
            .orElseThrow();
    return new Row(
        terms(words.subList(0, end - 2)), relation, new BigDecimal(words.get(end - 1)), null);
  }

  /** Returns the linear terms, and keeps those in brackets as products. */
  private Map<String, BigDecimal> terms(List<String> words) {
    Map<String, BigDecimal> terms = new LinkedHashMap<>();
    BigDecimal coefficient = ONE;
    boolean inBrackets = false;
    for (int i = 0; i < words.size() && !words.get(i).equals("]"); i++) {
      String word = words.get(i);
      if (word.equals("[")) {
        inBrackets = true;
      } else if (!Character.isLetter(word.charAt(0))) {
        coefficient = coefficient.multiply(new BigDecimal(word.matches("[+-]") ? word + 1 : word));
      } else {
        String second = inBrackets && words.get(i + 1).equals("*") ? words.get(i + 2) : word;
        Stream.of(word, second).forEach(name -> change(name, x -> x));
        if (inBrackets) {
          products.add(new HuntModel.Product(coefficient, word, second));
          i += 2;
        } else {
          terms.merge(word, coefficient, BigDecimal::add);
        }
        coefficient = ONE;
      }
    }
    return terms;
  }

  private static HuntVariable bounded(HuntVariable x, List<String> words) {
    if (words.size() == 5) {
      return x.within(bound(words.get(0)), bound(words.get(4)));
    }
    return switch (words.get(1)) {
      case "free" -> x.within(null, null);
      case "<=" -> x.within(x.lower(), bound(words.get(2)));
      case ">=" -> x.within(bound(words.get(2)), x.upper());
      case "=" -> x.fixedAt(new BigDecimal(words.get(2)));
      default -> throw new IllegalArgumentException(words + " is not a bound");
    };
  }

  private static @Nullable BigDecimal bound(String word) {
    return word.endsWith("inf") ? null : new BigDecimal(word);
  }

  private void change(String name, UnaryOperator<HuntVariable> change) {
    variables.put(
        name,
        change.apply(
            variables.getOrDefault(name, new HuntVariable(name, ZERO, ZERO, null, false, false))));
  }
}
