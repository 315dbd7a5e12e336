package io.solveq.language;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;

/** A small seeded model with its data, in every layout, written with few brackets. */
final class RandomModel {
  private static final List<String> WORDS = List.of("a", "b", "c1", "'d e'", "F_g");

  private final Random random;
  private final List<String> numbers = new ArrayList<>();
  private final List<String> words = new ArrayList<>();
  private int dummies;

  RandomModel(long seed) {
    random = new Random(seed * 0x9E3779B97F4A7C15L);
  }

  /** I has numbers, W words, and E pairs of the two. */
  String text() {
    return String.join(
        "\n",
        "set I; set W; set E within I cross W; set S {i in I} within W default {};",
        "param n; param p {I} default 0; param q {I, W} default %s; param t {I, W, I} default 0;"
            .formatted(any("0", "0", "1")),
        "param name {W} symbolic default 'none';",
        "set K0 := {2, 3}; set K := %s;".formatted(set(2)),
        "param f {k in 0..4} := if k = 0 then %s else f[k-1] %s k;"
            .formatted(constant(), any("+", "*", "-")),
        "param g {i in I} := %s;".formatted(with("i", null, () -> number(2))),
        "var x {i in I} %s;".formatted(with("i", null, this::bounds)),
        "var y {i in I, w in W} %s;".formatted(with("i", "w", this::bounds)),
        "var z %s;".formatted(bounds()),
        "%s goal: %s;".formatted(any("minimize", "maximize"), terms(3)),
        "s.t. one: %s;".formatted(relation()),
        over(2, head -> "subject to two %s: %s;".formatted(head, relation())),
        over(2, head -> "three %s: %s;".formatted(head, relation())),
        over(
            2,
            head ->
                "printf %s: '%s|%%s\\n', %s, %s;"
                    .formatted(
                        head,
                        any("%.6g", "%8.2f", "%+.3e"),
                        "0.00037 + (" + number(2) + ")",
                        word(2))),
        "printf {k in K} '%g ', k; printf {i in I} '%.9g ', g[i] + 0.125; printf '%g', f[4] + 0.125; printf '\\n';",
        data());
  }

  private String data() {
    List<String> is = some(List.of("1", "2", "3", "5", "7"));
    List<String> ws = some(WORDS);
    List<String> pairs = some(is.stream().flatMap(i -> ws.stream().map(w -> i + " " + w)).toList());
    String i = is.get(0);
    return String.join(
        "\n",
        "data; param n := %s;".formatted(1 + random.nextInt(4)),
        random.nextBoolean()
            ? "param : I : p := %s;".formatted(each(is, one -> one + " " + any(constant(), ".")))
            : "set I := %s; param p %s;"
                .formatted(
                    String.join(any(" ", ", "), is),
                    each(some(is), one -> one + any(" ", ", ") + constant())),
        "set W := %s; set S[%s] := %s;"
            .formatted(String.join(" ", ws), i, String.join(" ", some(ws))),
        switch (random.nextInt(4)) {
          case 0 -> "set E := %s;".formatted(String.join(" ", pairs));
          case 1 ->
              "set E := %s;"
                  .formatted(each(pairs, pair -> "(" + pair.replaceFirst(" ", ",") + ")"));
          case 2 ->
              "set E := %s;"
                  .formatted(each(is, one -> "(" + one + ",*) " + String.join(" ", some(ws))));
          default -> "set E %s;".formatted(table(is, ws, () -> any("+", "-")));
        },
        random.nextBoolean()
            ? "param q := %s;".formatted(each(pairs, pair -> pair + " " + constant()))
            : "param q %s;".formatted(table(is, ws, () -> any(constant(), "."))),
        random.nextBoolean()
            ? "param t := [*,*,%s] %s;".formatted(i, table(is, ws, () -> any(constant(), ".", ".")))
            : "param t := %s;"
                .formatted(
                    each(
                        some(is),
                        one ->
                            "[%s,*,*] %s"
                                .formatted(
                                    one, each(some(ws), w -> w + " " + i + " " + constant())))),
        "param name := %s %s;".formatted(ws.get(0), any("word", "'it''s'", "\"x y\"", "12")),
        "end;\n");
  }

  private String table(List<String> rows, List<String> columns, Supplier<String> cell) {
    boolean turned = random.nextBoolean();
    List<String> top = turned ? rows : columns;
    return "%s : %s := %s"
        .formatted(
            turned ? "(tr)" : "",
            String.join(" ", top),
            each(
                turned ? columns : rows,
                row -> "\n" + row + " " + each(top, column -> cell.get())));
  }

  private String bounds() {
    return any(
        "",
        "binary",
        "integer, >= 0",
        ">= -2, <= 9.5",
        "integer >= -3 <= 4",
        ">= -abs(" + number(1) + ")",
        "= 2",
        "<= n");
  }

  private String relation() {
    return random.nextInt(4) == 0
        ? any("-50 <= %s <= 60", "70.5 >= %s >= -n").formatted(terms(2))
        : terms(3) + any(" <= ", " >= ", " = ", ", == ") + any(terms(1), number(2));
  }

  private String terms(int depth) {
    return switch (depth == 0 ? random.nextInt(3) : random.nextInt(11)) {
      case 0 -> "z";
      case 1 -> "x[" + inI() + "]";
      case 2 -> "y[" + inI() + "," + inW() + "]";
      case 3, 4 -> terms(depth - 1) + any(" + ", " - ") + terms(depth - 1);
      case 5 -> "(" + number(depth - 1) + ") * " + terms(0);
      case 6 -> "-(" + terms(depth - 1) + ") / " + any("2", "4", "-8");
      case 7 ->
          "(if %s then %s%s)"
              .formatted(condition(depth - 1), terms(depth - 1), any("", " else " + terms(0)));
      case 8 -> terms(depth - 1) + " + " + constant();
      default ->
          over(
              depth - 1,
              head ->
                  "(sum %s %s(%s))".formatted(head, any("", sparse() + " * "), terms(depth - 1)));
    };
  }

  private String number(int depth) {
    return switch (depth == 0 ? random.nextInt(3) : random.nextInt(17)) {
      case 0 -> constant();
      case 1 -> numbers.isEmpty() ? "n" : numbers.get(random.nextInt(numbers.size()));
      case 2 -> sparse();
      case 3, 4, 5 -> number(depth - 1) + any(" + ", " - ", " * ", " less ") + number(depth - 1);
      case 6 -> number(depth - 1) + any(" / ", " div ", " mod ") + any("2", "-4", "0.5", "n");
      case 7 -> any("-", "") + "(" + number(depth - 1) + ")" + any(" ^ 2", " ** 3", " ^ 1 ^ 2");
      case 8 -> any("abs", "ceil", "floor", "round", "trunc") + "(" + number(depth - 1) + ")";
      case 9 -> any("min", "max") + "(" + number(depth - 1) + ", " + number(depth - 1) + ")";
      case 10 -> any("round", "trunc") + "(" + number(depth - 1) + ", " + any("1", "0", "-1") + ")";
      case 11 ->
          "(if %s then %s%s)"
              .formatted(condition(depth - 1), number(depth - 1), any("", " else " + number(0)));
      case 12 ->
          over(
              depth - 1,
              head ->
                  "(%s %s %s)"
                      .formatted(
                          any("sum", "sum", "prod"), head, number(0) + any("", " * " + number(0))));
      case 13 -> "card(" + set(depth - 1) + ")";
      case 14 -> "length(" + word(depth - 1) + ")";
      case 15 -> any("sqrt(16)", "exp(0)", "log10(100)", "atan(0, 1)", "cos(0)", "2 ^ -1");
      default -> any("min", "max") + " {m%1$s in I} (p[m%1$s] + m%1$s)".formatted(dummies++);
    };
  }

  private String word(int depth) {
    return switch (depth == 0 ? random.nextInt(2) : random.nextInt(5)) {
      case 0 -> "name[" + inW() + "]";
      case 1 -> words.isEmpty() ? "'b'" : words.get(random.nextInt(words.size()));
      case 2 -> "(" + word(depth - 1) + " & " + any(word(0), "n", "1.5") + ")";
      case 3 -> "substr(%s & 'xyz', %s)".formatted(word(depth - 1), any("2", "1, 2", "3, 0"));
      default -> "(if %s then %s else 'no')".formatted(condition(depth - 1), word(0) + " & ''");
    };
  }

  private String condition(int depth) {
    return switch (depth <= 0 ? random.nextInt(4) : random.nextInt(10)) {
      case 0 -> number(0) + any(" < ", " <= ", " = ", " <> ", " >= ", " > ", " != ") + number(0);
      case 1 -> sparse() + any(" <> 0", " > 0", " = 1", "", " >= 0");
      case 2 -> "(%s,%s) %s E".formatted(inI(), inW(), any("in", "not in", "!in"));
      case 3 -> word(0) + any(" < ", " = ", " <> ") + word(0);
      case 4, 5 ->
          condition(depth - 1) + any(" and ", " or ", " && ", " || ") + condition(depth - 1);
      case 6 -> any("not ", "!") + "(" + condition(depth - 1) + ")";
      case 7 ->
          over(
              0,
              head -> "(%s %s %s)".formatted(any("forall", "exists"), head, condition(depth - 1)));
      case 8 -> number(0) + " in " + set(depth - 1);
      default ->
          any("", "not ")
              + "("
              + set(depth - 1)
              + " within "
              + any("I", "1..n", "{1, 4} union K0")
              + ")";
    };
  }

  /** Of numbers. */
  private String set(int depth) {
    return switch (depth <= 0 ? random.nextInt(3) : random.nextInt(7)) {
      case 0 -> "I";
      case 1 -> any("1..n", "0..6 by 2", "n..1 by -1", "3..2", "0.5..2 by 0.5");
      case 2 -> any("{1, 4}", "{7}", "{2, n + 10}");
      case 3, 4 ->
          set(depth - 1) + any(" union ", " inter ", " diff ", " symdiff ") + set(depth - 1);
      case 5 -> over(0, head -> "(setof %s (%s))".formatted(head, number(0)));
      default -> "(if %s then %s else %s)".formatted(condition(0), set(0), set(0));
    };
  }

  /** An indexing, with its dummies known to what follows it. */
  private String over(int depth, UnaryOperator<String> body) {
    String i = "i" + dummies++;
    String w = "w" + dummies++;
    int form = random.nextInt(6);
    String items =
        switch (form) {
          case 0 -> i + " in I";
          case 1 -> i + " in I inter (" + set(depth - 1) + ")";
          case 2 -> "(%s,%s) in E".formatted(i, w);
          case 3 -> "%1$s in I, %2$s in S[%1$s]".formatted(i, w);
          case 4 -> "%1$s in I, (%1$s,%2$s) in E".formatted(i, w);
          default -> "%s in W, %s in I".formatted(w, i);
        };
    return with(
        i,
        form < 2 ? null : w,
        () ->
            body.apply("{" + items + (random.nextBoolean() ? ": " + condition(depth) : "") + "}"));
  }

  private String with(String number, String word, Supplier<String> inside) {
    numbers.add(number);
    if (word != null) {
      words.add(word);
    }
    String text = inside.get();
    numbers.remove(number);
    words.remove(word);
    return text;
  }

  private String sparse() {
    return any("p[%1$s]", "q[%1$s,%2$s]", "t[%1$s,%2$s,%3$s]").formatted(inI(), inW(), inI());
  }

  /** Every I has 1, and every W has a. */
  private String inI() {
    return numbers.isEmpty() || random.nextInt(8) == 0
        ? "1"
        : numbers.get(random.nextInt(numbers.size()));
  }

  private String inW() {
    return words.isEmpty() || random.nextInt(8) == 0
        ? "'a'"
        : words.get(random.nextInt(words.size()));
  }

  /** Binary fractions, so that the order of a sum does not show. */
  private String constant() {
    return any("0", "1", "1", "2", "3", "-1", "2.5", "-0.25", "1e1", ".5");
  }

  /** With the first, in any order. */
  private List<String> some(List<String> all) {
    List<String> chosen =
        new ArrayList<>(
            all.stream().filter(each -> each.equals(all.get(0)) || random.nextBoolean()).toList());
    Collections.shuffle(chosen, random);
    return chosen;
  }

  private static String each(List<String> all, UnaryOperator<String> text) {
    return all.stream().map(text).collect(Collectors.joining(" "));
  }

  private String any(String... choices) {
    return choices[random.nextInt(choices.length)];
  }
}
