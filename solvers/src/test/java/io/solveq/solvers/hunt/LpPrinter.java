package io.solveq.solvers.hunt;

import static java.util.stream.Collectors.joining;

import java.math.BigDecimal;
import java.util.function.Predicate;

/** Writes a model as an LP file. The objective names every variable, which keeps their order. */
final class LpPrinter {
  private LpPrinter() {}

  static String print(HuntModel model) {
    StringBuilder text =
        new StringBuilder(model.maximize() ? "Maximize\n obj:" : "Minimize\n obj:");
    model.variables().forEach(x -> text.append(term(x.cost(), x.name())));
    if (!model.products().isEmpty()) {
      text.append(
          model.products().stream().map(LpPrinter::product).collect(joining("", " + [", " ] / 2")));
    }
    text.append("\nSubject To\n");
    for (int i = 0; i < model.rows().size(); i++) {
      Row row = model.rows().get(i);
      text.append(" r" + i + ":");
      if (row.condition() != null) {
        text.append(" " + row.condition().binary() + " = " + row.condition().value() + " ->");
      }
      row.terms().forEach((name, coefficient) -> text.append(term(coefficient, name)));
      text.append(" " + row.relation().symbol + " " + number(row.limit()) + "\n");
    }
    return (text
            + section(
                "Bounds\n", model.variables().stream().map(LpPrinter::bounds).collect(joining()))
            + names("Binaries", model, HuntVariable::isBinary)
            + names("Generals", model, x -> x.integer() && !x.isBinary())
            + names("Semi-continuous", model, HuntVariable::semi)
            + "End\n")
        .replaceAll("(:|\\[|->) \\+", "$1");
  }

  private static String product(HuntModel.Product p) {
    return term(
        p.coefficient(), p.first() + (p.first().equals(p.second()) ? " ^ 2" : " * " + p.second()));
  }

  private static String term(BigDecimal coefficient, String name) {
    String size = number(coefficient.abs());
    return (coefficient.signum() < 0 ? " - " : " + ") + (size.equals("1") ? "" : size + " ") + name;
  }

  private static String bounds(HuntVariable x) {
    if (x.isBinary() || (x.upper() == null && BigDecimal.ZERO.equals(x.lower()))) {
      return "";
    }
    if (x.upper() == null) {
      return " " + x.name() + (x.lower() == null ? " free" : " >= " + number(x.lower())) + "\n";
    }
    return " %s <= %s <= %s\n"
        .formatted(x.lower() == null ? "-inf" : number(x.lower()), x.name(), number(x.upper()));
  }

  private static String names(String heading, HuntModel model, Predicate<HuntVariable> which) {
    String names =
        model.variables().stream().filter(which).map(x -> " " + x.name()).collect(joining());
    return names.isEmpty() ? "" : heading + "\n" + names + "\n";
  }

  private static String section(String heading, String body) {
    return body.isEmpty() ? "" : heading + body;
  }

  private static String number(BigDecimal number) {
    return number.stripTrailingZeros().toPlainString();
  }
}
