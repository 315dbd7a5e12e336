package io.solveq.formats.internal.nl;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;

/** The operators of .nl that some solver here can take, and the two kinds of leaf. */
enum Opcode {
  NUMBER(-1, 0),
  VARIABLE(-1, 0),
  PLUS(0, 2),
  MINUS(1, 2),
  TIMES(2, 2),
  DIVIDED(3, 2),
  POWER(5, 2),
  LESS(6, 2),
  MIN(11),
  MAX(12),
  ABS(15, 1),
  NEGATIVE(16, 1),
  OR(20, 2),
  AND(21, 2),
  BELOW(22, 2),
  UP_TO(23, 2),
  EQUAL(24, 2),
  FROM(28, 2),
  ABOVE(29, 2),
  UNEQUAL(30, 2),
  NOT(34, 1),
  IF(35, 3),
  TANH(37, 1),
  TAN(38, 1),
  SQRT(39, 1),
  SINH(40, 1),
  SIN(41, 1),
  LOG10(42, 1),
  LOG(43, 1),
  EXP(44, 1),
  COSH(45, 1),
  COS(46, 1),
  ATANH(47, 1),
  ASINH(50, 1),
  ACOSH(52, 1),
  SUM(54),
  COUNT(59),
  NUMBEROF(60),
  PIECEWISE(64),
  FORALL(70),
  EXISTS(71),
  IMPLIES(72, 3),
  IFF(73, 2),
  ALLDIFF(74),
  NOT_ALLDIFF(75),
  SQUARE(77, 1);

  /** The arity of an operator whose count of operands is in the file. */
  static final int COUNTED = -1;

  private static final Map<Integer, String> REFUSED =
      Map.ofEntries(
          Map.entry(4, "mod"),
          Map.entry(13, "floor"),
          Map.entry(14, "ceil"),
          Map.entry(48, "atan2"),
          Map.entry(49, "atan"),
          Map.entry(51, "asin"),
          Map.entry(53, "acos"),
          Map.entry(55, "div"),
          Map.entry(56, "precision"),
          Map.entry(57, "round"),
          Map.entry(58, "trunc"),
          Map.entry(61, "numberof over symbols"),
          Map.entry(65, "if over symbols"));

  /**
   * Powers with a constant side are powers, and atleast and its kin compare a number with a count.
   */
  private static final Map<Integer, Opcode> BY_CODE =
      new HashMap<>(
          Map.of(
              62, UP_TO, 63, FROM, 66, EQUAL, 67, ABOVE, 68, BELOW, 69, UNEQUAL, 76, POWER, 78,
              POWER));

  static {
    Stream.of(values())
        .filter(each -> each.code >= 0)
        .forEach(each -> BY_CODE.put(each.code, each));
  }

  final int arity;
  private final int code;

  Opcode(int code) {
    this(code, COUNTED);
  }

  Opcode(int code, int arity) {
    this.code = code;
    this.arity = arity;
  }

  static Opcode read(NlInput in) {
    int code = in.whole();
    Opcode known = BY_CODE.get(code);
    if (known == null) {
      throw in.unsupported(
          "the model uses the operator %s, which no solver here takes. Write it another way, such as with a variable of its own and a constraint."
              .formatted(REFUSED.getOrDefault(code, "o" + code)));
    }
    return known;
  }

  String word() {
    return name().toLowerCase(Locale.ROOT);
  }
}
