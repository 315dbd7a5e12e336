package io.solveq.solvers.internal.changes;

import io.solveq.common.internal.input.BadInput;
import io.solveq.program.internal.Label;
import io.solveq.program.internal.Linear;
import io.solveq.program.internal.algebra.Formulas;
import io.solveq.program.internal.algebra.Programs;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/**
 * Reads a constraint such as {@code 2 buy[milk] + buy[ice cream] <= 6}, or a range such as {@code 1
 * <= sum(pack) <= 3}. A name with operators in it, outside its brackets, goes in quotes.
 */
final class ConstraintParser {
  private static final Pattern NUMBER = Pattern.compile("(\\d+\\.?\\d*|\\.\\d+)([eE][+-]?\\d+)?");
  private static final Pattern RELATION = Pattern.compile("<=|>=|==?|≤|≥");
  private static final String NOT_IN_NAMES = "+-*/^()<>=!≤≥]";
  private static final int DEEPEST = 50;
  private static final long MOST_PRODUCT_TERMS = 1_000_000;

  private final String text;
  private final NameResolver terms;
  private int at;
  private int depth;

  ConstraintParser(String text, NameResolver terms) {
    this.text = text;
    this.terms = terms;
  }

  Requirement parse(Label label) {
    Quantity left = sum();
    int relation = relation();
    Quantity right = sum();
    if (atEnd()) {
      Quantity body = right.isConstant() ? left : Quantity.weighted(List.of(left, right), 1, -1);
      double limit = right.isConstant() ? right.constant() : 0;
      return requirement(
          label,
          body,
          relation < 0 ? -Programs.INFINITY : limit,
          relation > 0 ? Programs.INFINITY : limit);
    }
    int second = relation();
    Quantity last = sum();
    if (!atEnd()) {
      throw expected("the end");
    }
    if (second != relation || relation == 0 || !left.isConstant() || !last.isConstant()) {
      throw terms.refusal("a range has a number at each end, as in 1 <= x <= 3");
    }
    return relation < 0
        ? requirement(label, right, left.constant(), last.constant())
        : requirement(label, right, last.constant(), left.constant());
  }

  private Requirement requirement(Label label, Quantity body, double lower, double upper) {
    if (!Formulas.isFinite(body.formula())) {
      throw tooLarge();
    }
    return new Requirement(label, body.formula(), body.measure(), lower, upper);
  }

  /** -1 for at most, 0 for equal, 1 for at least. */
  private int relation() {
    String found = match(RELATION);
    if (found == null) {
      throw expected("<=, >= or =");
    }
    return "<≤".indexOf(found.charAt(0)) >= 0 ? -1 : found.startsWith("=") ? 0 : 1;
  }

  private Quantity sum() {
    List<Quantity> parts = new ArrayList<>();
    DoubleStream.Builder signs = DoubleStream.builder();
    do {
      signs.add(signs());
      parts.add(product());
    } while (peek() == '+' || peek() == '-');
    Quantity sum = Quantity.weighted(parts, signs.build().toArray());
    if (!Formulas.isFinite(sum.formula())) {
      throw tooLarge();
    }
    return sum;
  }

  private int signs() {
    int sign = 1;
    while (peek() == '+' || peek() == '-') {
      sign *= text.charAt(at++) == '-' ? -1 : 1;
    }
    return sign;
  }

  private Quantity product() {
    Quantity product = power();
    for (int factors = 1; ; factors++) {
      boolean divides = take('/');
      // A number may stand right before what it multiplies.
      boolean implied = !divides && product.isConstant() && (peek() == '(' || startsName());
      if (!divides && !implied && !take('*')) {
        return product;
      }
      Quantity factor = Quantity.of(Linear.constant(signs())).times(power());
      if (divides && factor.isConstant() && factor.constant() == 0) {
        throw terms.refusal("divides by zero before character " + (at + 1));
      }
      requireSmallProduct(product, factor, factors);
      product = product.times(divides ? factor.power(-1) : factor);
    }
  }

  private void requireSmallProduct(Quantity left, Quantity right, int factors) {
    if (factors > DEEPEST
        || (left.formula() instanceof Linear a
            && right.formula() instanceof Linear b
            && (long) a.size() * b.size() > MOST_PRODUCT_TERMS)) {
      throw terms.refusal("has a product that is too large to write out. Split it up");
    }
  }

  private Quantity power() {
    Quantity base = atom();
    if (!take('^')) {
      return base;
    }
    int sign = signs();
    Quantity exponent = atom();
    if (!exponent.isConstant()) {
      throw terms.refusal("an exponent must be a number");
    }
    requireSmallProduct(base, base, 1);
    return base.power(sign * exponent.constant());
  }

  private Quantity atom() {
    if (take('(')) {
      if (++depth > DEEPEST) {
        throw terms.refusal("has more than " + DEEPEST + " levels of parentheses");
      }
      Quantity inner = sum();
      depth--;
      return closed(inner);
    }
    String number = match(NUMBER);
    if (number != null) {
      return Quantity.of(Linear.constant(Double.parseDouble(number)));
    }
    String name = name();
    return name.equals("sum") && take('(') ? closed(terms.sumOf(name())) : terms.named(name);
  }

  private Quantity closed(Quantity inner) {
    if (!take(')')) {
      throw expected("\")\"");
    }
    return inner;
  }

  private boolean startsName() {
    char next = peek();
    return !atEnd()
        && NOT_IN_NAMES.indexOf(next) < 0
        && !Character.isDigit(next)
        && next != '.'
        && next != ',';
  }

  private String name() {
    if (!startsName()) {
      throw expected("a number or a name");
    }
    int from = at;
    char quote = text.charAt(at);
    if (quote == '"' || quote == '\'') {
      at = text.indexOf(quote, from + 1) + 1;
      if (at == 0) {
        throw terms.refusal("the quote at character " + (from + 1) + " is never closed");
      }
      return text.substring(from + 1, at - 1);
    }
    int open = 0;
    for (; at < text.length(); at++) {
      char c = text.charAt(at);
      if (open == 0 && (Character.isWhitespace(c) || NOT_IN_NAMES.indexOf(c) >= 0)) {
        break;
      }
      open += c == '[' ? 1 : c == ']' ? -1 : 0;
    }
    if (open > 0) {
      throw expected("\"]\"");
    }
    return text.substring(from, at);
  }

  private @Nullable String match(Pattern pattern) {
    peek();
    Matcher matcher = pattern.matcher(text).region(at, text.length());
    if (!matcher.lookingAt()) {
      return null;
    }
    at = matcher.end();
    return matcher.group();
  }

  private boolean take(char wanted) {
    boolean found = peek() == wanted;
    at += found ? 1 : 0;
    return found;
  }

  private char peek() {
    return atEnd() ? 0 : text.charAt(at);
  }

  /** Passes over white space. */
  private boolean atEnd() {
    while (at < text.length() && Character.isWhitespace(text.charAt(at))) {
      at++;
    }
    return at == text.length();
  }

  private BadInput expected(String what) {
    String found =
        atEnd()
            ? "the text ends"
            : "found \"" + text.substring(at, Math.min(text.length(), at + 12)) + "\"";
    return terms.refusal("expected %s at character %s, but %s".formatted(what, at + 1, found));
  }

  private BadInput tooLarge() {
    return terms.refusal(
        "has a number that is too large or undefined, before character " + (at + 1));
  }
}
