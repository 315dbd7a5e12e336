package io.solveq.language.internal.evaluation;

import static java.util.Objects.requireNonNull;

import com.carrotsearch.hppc.DoubleArrayList;
import io.solveq.common.internal.input.BadInput;
import io.solveq.common.internal.input.RequestFaults;
import io.solveq.formats.internal.files.Refusals;
import io.solveq.language.internal.syntax.MathProgParser.AttributeContext;
import io.solveq.language.internal.syntax.MathProgParser.ParameterDeclarationContext;
import io.solveq.language.internal.syntax.MathProgParser.ValueContext;
import io.solveq.language.internal.syntax.Mistakes;
import io.solveq.language.internal.syntax.Origin;
import io.solveq.language.internal.values.CFormat;
import io.solveq.language.internal.values.ListedSet;
import io.solveq.language.internal.values.TupleSet;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.DoublePredicate;
import java.util.function.ObjIntConsumer;
import java.util.stream.IntStream;
import org.antlr.v4.runtime.ParserRuleContext;
import org.jspecify.annotations.Nullable;

/** A parameter. Its values are given as data or computed, and checked at their first use. */
public final class DeclaredParameter extends Declared {
  private final boolean symbolic;
  private final ParameterRules rules;
  private final ListedSet givenFor;
  private final DoubleArrayList given = new DoubleArrayList();
  private final List<Origin> origins = new ArrayList<>();
  private final DoubleArrayList computed = new DoubleArrayList();
  private ListedSet computedFor;

  /** Its := or its default. The value of a symbolic parameter is its symbol. */
  private Code.@Nullable Numeric formula;

  /** AMPL defines a parameter with =, which MathProg takes as a demand on its data. */
  private Code.@Nullable Numeric demanded;

  private boolean isComputed;
  private boolean hasUniformDefault;
  private boolean defaultIsData;
  private boolean checked;

  DeclaredParameter(Compiler compiler, ParameterDeclarationContext declaration) {
    super(compiler, declaration.heading());
    symbolic =
        declaration.attribute().stream()
            .anyMatch(attribute -> kindOf(attribute).equals("symbolic"));
    rules = new ParameterRules(compiler, symbolic);
    givenFor = new ListedSet(dimension());
    computedFor = new ListedSet(dimension());
    for (AttributeContext attribute : declaration.attribute()) {
      String kind = kindOf(attribute);
      if (kind.matches(":=|default")) {
        Compiler.Tracked<Code.Numeric> value = compiler.track(() -> value(attribute.value()));
        formula = single(formula, value.code(), attribute);
        isComputed = kind.equals(":=");
        hasUniformDefault = !isComputed && value.isInvariant();
      } else if (!kind.equals("symbolic")) {
        rules.add(attribute);
        demanded = kind.equals("=") ? value(attribute.value()) : demanded;
      }
    }
  }

  private Code.Numeric value(ValueContext expression) {
    return symbolic ? compiler.symbol(expression)::of : compiler.number(expression);
  }

  public boolean isSymbolic() {
    return symbolic;
  }

  public boolean takesData() {
    return !isComputed && demanded == null;
  }

  public boolean hasDefault() {
    return formula != null;
  }

  public void give(int[] subscripts, int symbol, Origin origin) {
    double value = valueOf(symbol, origin);
    if (givenFor.add(subscripts, 0) < given.size()) {
      throw origin.refuse(nameOf(subscripts, 0) + " is given twice. Keep one.");
    }
    given.add(value);
    origins.add(origin);
    checked = false;
  }

  public void giveDefault(int symbol, Origin origin) {
    double value = valueOf(symbol, origin);
    if (formula != null) {
      throw origin.refuse(name() + " has a default already. Keep one of the two.");
    }
    formula = frame -> value;
    hasUniformDefault = true;
    defaultIsData = true;
  }

  private double valueOf(int symbol, Origin origin) {
    if (isComputed) {
      throw takesNoData(origin);
    } else if (!symbolic && evaluator.symbols.isString(symbol)) {
      throw origin.refuse(
          "%s takes numbers, but is given %s. Check that no subscript or value is missing before this, or declare it symbolic."
              .formatted(name(), Refusals.quote(evaluator.symbols.text(symbol))));
    }
    return symbolic ? symbol : evaluator.symbols.number(symbol);
  }

  /** Throws the first fault of its data. */
  public void checkData() {
    RequestFaults faults = new RequestFaults();
    if (!checked) {
      checked = true;
      faults.of(
          () -> {
            for (int position = 0; position < given.size(); position++) {
              Origin origin = origins.get(position);
              require(given.get(position), enter(givenFor.tuple(position), origin), origin);
            }
            return this;
          });
      checked = faults.all().isEmpty();
    }
    faults.throwIfAny();
  }

  private double require(double value, int[] frame, Origin origin) {
    String broken = rules.broken(value, frame);
    if (broken != null) {
      throw origin.refuse(
          "%s is %s, but is declared %s. Correct the value."
              .formatted(nameOf(domain.tupleIn(frame), 0), written(value), broken));
    }
    return value;
  }

  String written(double value) {
    return symbolic ? evaluator.symbols.written((int) value) : CFormat.general(value);
  }

  double get(int[] tuple, int from, ParserRuleContext where) {
    if (!checked) {
      evaluator.once(
          where,
          () -> {
            checkData();
            return this;
          });
    }
    int position = givenFor.find(tuple, from);
    if (position >= 0) {
      return given.get(position);
    }
    position = computedFor.find(tuple, from);
    return position >= 0
        ? computed.get(position)
        : evaluator.once(where, () -> compute(tuple, from, where));
  }

  private double compute(int[] tuple, int from, ParserRuleContext where) {
    int[] frame = enter(tuple, from, where);
    Code.Numeric code = formula != null ? formula : demanded;
    if (code == null) {
      throw Mistakes.in(
          where,
          "needs %s, which has no value. Give it in the data, or declare it with a default."
              .formatted(nameOf(tuple, from)));
    }
    double value = code.of(frame);
    if (!rules.isEmpty()) {
      require(value, frame, Origin.of(heading.getStart()));
    }
    // A sparse parameter would fill the memory with its default.
    if (!hasUniformDefault && computedFor.add(tuple, from) == computed.size()) {
      computed.add(value);
    }
    return value;
  }

  /** The subscripts and the symbol of each value that the data gave, by itself or by a default. */
  public void forEachGiven(ObjIntConsumer<int[]> action) {
    Consumer<int[]> withValue =
        tuple -> {
          double value = get(tuple, 0, heading);
          action.accept(tuple, symbolic ? (int) value : evaluator.symbols.of(value));
        };
    if (defaultIsData) {
      forEachMember(withValue);
    } else {
      IntStream.range(0, givenFor.count()).mapToObj(givenFor::tuple).forEach(withValue);
    }
  }

  /** The members that have a value of their own, which are all if it is computed. */
  void forEachValue(Consumer<int[]> withTuple) {
    if (isComputed || dimension() == 0) {
      forEachMember(withTuple);
    } else {
      IntStream.range(0, givenFor.count()).mapToObj(givenFor::tuple).forEach(withTuple);
    }
  }

  /** The members that pass a test. Empty unless those are only some of its data. */
  Optional<Guide.Support> support(DoublePredicate test) {
    try {
      List<TupleSet> domains =
          hasUniformDefault && !symbolic && !afterSolve() ? domain.setsOfSubscripts() : null;
      if (domains == null || !evaluator.once(heading, () -> mayPassOverDefault(test))) {
        return Optional.empty();
      }
      checkData();
      ListedSet passing = new ListedSet(dimension());
      passing.addIf(givenFor, tuple -> test.test(given.get(givenFor.find(tuple, 0))));
      return Optional.of(new Guide.Support(passing, domains));
    } catch (BadInput perhapsNeverNeeded) {
      return Optional.empty();
    }
  }

  /** A default that breaks the declaration must be met, so that it is refused. */
  private boolean mayPassOverDefault(DoublePredicate test) {
    double fallback = requireNonNull(formula).of(compiler.newFrame());
    return !test.test(fallback) && rules.alwaysPass(fallback);
  }

  @Override
  Code reference(
      Compiler user,
      References.Subscripts subscripts,
      ParserRuleContext where,
      @Nullable Suffix suffix) {
    refuseSuffix(suffix, where);
    return symbolic
        ? (Code.Symbolic) frame -> (int) get(frame, subscripts.put(frame), where)
        : (Code.Numeric) frame -> get(frame, subscripts.put(frame), where);
  }

  @Override
  void forget() {
    computedFor = new ListedSet(dimension());
    computed.clear();
  }
}
