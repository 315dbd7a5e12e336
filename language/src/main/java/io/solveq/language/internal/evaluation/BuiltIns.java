package io.solveq.language.internal.evaluation;

import static java.util.Map.entry;
import static java.util.Objects.requireNonNull;

import io.solveq.formats.internal.files.Refusals;
import io.solveq.language.internal.syntax.MathProgParser.InvocationContext;
import io.solveq.language.internal.syntax.MathProgParser.ValueContext;
import io.solveq.language.internal.syntax.Mistakes;
import io.solveq.language.internal.values.CFormat;
import io.solveq.language.internal.values.CalendarText;
import io.solveq.program.internal.Formula;
import io.solveq.program.internal.text.Suggestions;
import java.time.DateTimeException;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** Compiles one call of a built-in function. */
record BuiltIns(Compiler compiler, InvocationContext call) {
  /** StrictMath gives the same formulation on every machine. */
  private static final Map<String, DoubleUnaryOperator> OF_ONE =
      Map.ofEntries(
          entry("abs", Math::abs),
          entry("atan", StrictMath::atan),
          entry("ceil", Math::ceil),
          entry("cos", StrictMath::cos),
          entry("exp", StrictMath::exp),
          entry("floor", Math::floor),
          entry("log", StrictMath::log),
          entry("log10", StrictMath::log10),
          entry("round", x -> Math.floor(x + 0.5)),
          entry("sin", StrictMath::sin),
          entry("sqrt", Math::sqrt),
          entry("tan", StrictMath::tan),
          entry("trunc", Arithmetic::truncated));

  private static final Map<String, DoubleBinaryOperator> OF_TWO =
      Map.of(
          "atan", StrictMath::atan2,
          "round", (x, places) -> toPlaces(x, places, scaled -> Math.floor(scaled + 0.5)),
          "trunc", (x, places) -> toPlaces(x, places, Arithmetic::truncated));

  private static final List<String> OTHERS =
      List.of(
          "card",
          "gmtime",
          "Irand224",
          "length",
          "max",
          "min",
          "Normal",
          "Normal01",
          "str2time",
          "substr",
          "time2str",
          "Uniform",
          "Uniform01");

  private static double toPlaces(double number, double places, DoubleUnaryOperator rounding) {
    double scale = StrictMath.pow(10, places);
    if (places != Math.rint(places)) {
      return Double.NaN;
    } else if (places > 17 || Double.isInfinite(number * scale)) {
      return number;
    }
    double rounded = rounding.applyAsDouble(number * scale);
    return rounded == 0 ? 0 : rounded / scale;
  }

  Code compile() {
    String name = call.name().getText();
    if (OF_ONE.containsKey(name)) {
      return mathematical(name, requireNonNull(OF_ONE.get(name)));
    }
    return switch (name) {
      case "min", "max" -> extreme(name.equals("max") ? 1 : -1);
      case "card" -> {
        Code.Members set = compiler.set(arguments(1, 1).get(0));
        yield (Code.Numeric) frame -> Math.min(Literals.INFINITY, set.of(frame).size());
      }
      case "length" -> {
        Function<int[], String> text = text(arguments(1, 1).get(0));
        yield (Code.Numeric) frame -> text.apply(frame).codePoints().count();
      }
      case "substr" -> substring(arguments(2, 3));
      case "str2time", "time2str" -> time(name.equals("str2time"), arguments(2, 2));
      case "gmtime", "Irand224", "Uniform01", "Normal01", "Uniform", "Normal" -> changing(name);
      default -> {
        Set<String> all = new TreeSet<>(OF_ONE.keySet());
        all.addAll(OTHERS);
        String fix =
            compiler.isKnown(name)
                ? " Subscripts go in square brackets, and a product needs a *."
                : Suggestions.didYouMean(name, all);
        throw Mistakes.in(
            call.name(),
            "is not a function." + fix + " The functions are " + String.join(", ", all) + ".");
      }
    };
  }

  private List<ValueContext> arguments(int least, int most) {
    int count = call.value().size();
    if (count < least || count > most) {
      String wanted =
          least == most
              ? "" + least
              : most == Integer.MAX_VALUE ? "at least " + least : least + " or " + most;
      throw Mistakes.in(
          call,
          "has %s arguments, but %s takes %s.".formatted(count, call.name().getText(), wanted));
    }
    return call.value();
  }

  private Function<int[], String> text(ValueContext argument) {
    Code.Symbolic symbol = compiler.symbol(argument);
    return frame -> compiler.symbols.text(symbol.of(frame));
  }

  private Code mathematical(String name, DoubleUnaryOperator ofOne) {
    DoubleBinaryOperator ofTwo = OF_TWO.get(name);
    List<ValueContext> arguments = arguments(1, ofTwo == null ? 1 : 2);
    Code first = compiler.any(arguments.get(0));
    CurvedTerms curved = new CurvedTerms(compiler, call);
    UnaryOperator<Formula> ofVariables = curved.curves().function(name);
    if (first instanceof Code.Terms terms) {
      if (ofVariables == null) {
        throw Mistakes.in(
            call,
            "has variables, which no solver takes in "
                + name
                + ". Model it with a variable of its own, such as an integer one.");
      }
      return curved.of(terms, ofVariables);
    }
    Code.Numeric x = compiler.number(first, arguments.get(0));
    if (ofTwo == null || arguments.size() == 1) {
      return (Code.Numeric) frame -> defined(ofOne, x.of(frame));
    }
    Code.Numeric y = compiler.number(arguments.get(1));
    return (Code.Numeric)
        frame -> defined(each -> ofTwo.applyAsDouble(each, y.of(frame)), x.of(frame));
  }

  private double defined(DoubleUnaryOperator function, double x) {
    double result = function.applyAsDouble(x);
    if (!Double.isFinite(result)) {
      throw Mistakes.in(
          call,
          "is undefined or too large at "
              + CFormat.general(x)
              + ". Check its data, or guard it with if.");
    }
    return result;
  }

  private Code extreme(int sign) {
    List<ValueContext> arguments = arguments(1, Integer.MAX_VALUE);
    List<Code> operands = arguments.stream().map(compiler::any).toList();
    IntStream places = IntStream.range(0, operands.size());
    if (operands.stream().anyMatch(Code.Terms.class::isInstance)) {
      CurvedTerms curved = new CurvedTerms(compiler, call);
      List<Code.Terms> all =
          places.mapToObj(i -> compiler.terms(operands.get(i), arguments.get(i))).toList();
      return (Code.Terms)
          (sum, factor, frame) ->
              sum.add(
                  curved
                      .curves()
                      .extreme(
                          all.stream().map(each -> curved.formula(each, frame)).toList(), sign),
                  factor);
    }
    List<Code.Numeric> all =
        places.mapToObj(i -> compiler.number(operands.get(i), arguments.get(i))).toList();
    return (Code.Numeric)
        frame -> {
          double best = Double.NEGATIVE_INFINITY;
          for (Code.Numeric each : all) {
            best = Math.max(best, sign * each.of(frame));
          }
          return sign * best;
        };
  }

  private Code.Symbolic substring(List<ValueContext> arguments) {
    Function<int[], String> text = text(arguments.get(0));
    Code.Numeric first = compiler.number(arguments.get(1));
    Code.Numeric length = arguments.size() == 3 ? compiler.number(arguments.get(2)) : null;
    return frame -> {
      int[] letters = text.apply(frame).codePoints().toArray();
      double from = first.of(frame) - 1;
      double count = length == null ? letters.length - from : length.of(frame);
      if (from != (int) from
          || count != (int) count
          || from < 0
          || count < 0
          || from + count > letters.length) {
        throw Mistakes.in(
            call,
            "asks for %s characters from position %s of a string of %s. Positions are whole, and count from 1."
                .formatted(CFormat.general(count), CFormat.general(from + 1), letters.length));
      }
      return compiler.symbols.of(new String(letters, (int) from, (int) count));
    };
  }

  private Code time(boolean reads, List<ValueContext> arguments) {
    Function<int[], String> format = text(arguments.get(1));
    if (reads) {
      Function<int[], String> text = text(arguments.get(0));
      return (Code.Numeric)
          frame -> ofCalendar(() -> CalendarText.read(text.apply(frame), format.apply(frame)));
    }
    Code.Numeric seconds = compiler.number(arguments.get(0));
    return (Code.Symbolic)
        frame ->
            compiler.evaluator.string(
                ofCalendar(() -> CalendarText.write(seconds.of(frame), format.apply(frame))), call);
  }

  private <T> T ofCalendar(Supplier<T> conversion) {
    try {
      return conversion.get();
    } catch (DateTimeException e) {
      throw Mistakes.in(
          call,
          "fails, since "
              + Refusals.visible(String.valueOf(e.getMessage()))
              + ". Correct the time or the format.");
    }
  }

  private Code.Numeric changing(String name) {
    compiler.noteChanging();
    Random random = compiler.evaluator.random;
    int count = name.matches("Uniform|Normal") ? 2 : 0;
    List<Code.Numeric> given = arguments(count, count).stream().map(compiler::number).toList();
    return switch (name) {
      case "gmtime" -> frame -> Instant.now().getEpochSecond();
      case "Irand224" -> frame -> random.nextInt(1 << 24);
      case "Uniform01" -> frame -> random.nextDouble();
      case "Normal01" -> frame -> random.nextGaussian();
      case "Normal" ->
          frame ->
              defined(
                  mean -> mean + given.get(1).of(frame) * random.nextGaussian(),
                  given.get(0).of(frame));
      default ->
          frame -> {
            double high = given.get(1).of(frame);
            return defined(
                low -> low < high ? low + (high - low) * random.nextDouble() : Double.NaN,
                given.get(0).of(frame));
          };
    };
  }
}
