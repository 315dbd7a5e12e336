package io.solveq.language.internal.evaluation;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import com.carrotsearch.hppc.DoubleArrayList;
import com.carrotsearch.hppc.IntArrayList;
import io.solveq.language.internal.syntax.MathProgParser.AttributeContext;
import io.solveq.language.internal.syntax.MathProgParser.VariableDeclarationContext;
import io.solveq.language.internal.syntax.Mistakes;
import io.solveq.language.internal.values.ListedSet;
import io.solveq.program.internal.ColumnKind;
import io.solveq.program.internal.Names;
import io.solveq.program.internal.Program;
import java.util.function.ObjIntConsumer;
import java.util.stream.IntStream;
import org.antlr.v4.runtime.ParserRuleContext;
import org.jspecify.annotations.Nullable;

/** A family of variables. A member becomes a column only once it has a coefficient somewhere. */
public final class DeclaredVariable extends Declared {
  /** Tells it from the model's other families. */
  final int ordinal;

  private final ListedSet members;
  private final Names labels;
  private final IntArrayList columns = new IntArrayList();
  private final DoubleArrayList lowers = new DoubleArrayList();
  private final DoubleArrayList uppers = new DoubleArrayList();
  private Code.@Nullable Numeric lower;
  private Code.@Nullable Numeric upper;
  private Code.@Nullable Numeric start;
  private @Nullable String kind;

  DeclaredVariable(Compiler compiler, VariableDeclarationContext declaration) {
    super(compiler, declaration.heading());
    ordinal = evaluator.declared.size();
    members = new ListedSet(dimension());
    labels = labels(members);
    for (AttributeContext attribute : declaration.attribute()) {
      switch (kindOf(attribute)) {
        case "integer", "binary", "logical" ->
            kind = kind == null || kind.equals("integer") ? kindOf(attribute) : kind;
        case ">=" -> lower = single(lower, constant(attribute), attribute);
        case "<=" -> upper = single(upper, constant(attribute), attribute);
        case "=", "==" -> {
          lower = single(lower, constant(attribute), attribute);
          upper = single(upper, lower, attribute);
        }
        case ":=" -> start = single(start, constant(attribute), attribute);
        default ->
            throw foreign(
                attribute, "a variable", "integer, binary, >=, <=, = and a start value with :=");
      }
    }
  }

  private Code.Numeric constant(AttributeContext attribute) {
    Code code = compiler.any(attribute.value());
    if (code instanceof Code.Terms) {
      throw Mistakes.in(attribute, "has variables. Write it as a constraint.");
    }
    return compiler.number(code, attribute.value());
  }

  private int member(int[] tuple, int from, ParserRuleContext where) {
    int known = members.find(tuple, from);
    if (known >= 0) {
      return known;
    }
    int[] frame = enter(tuple, from, where);
    boolean binary = kind != null && !kind.equals("integer");
    double least = Math.max(binary ? 0 : Double.NEGATIVE_INFINITY, bound(lower, -1, frame, where));
    double most = Math.min(binary ? 1 : Double.POSITIVE_INFINITY, bound(upper, 1, frame, where));
    if (least == Double.POSITIVE_INFINITY || most == Double.NEGATIVE_INFINITY) {
      throw Mistakes.in(
          heading, "puts %s at infinity. Correct its bounds.".formatted(nameOf(tuple, from)));
    }
    int member = members.add(tuple, from);
    if (member == columns.size()) {
      lowers.add(least);
      uppers.add(most);
      columns.add(-1);
    }
    return member;
  }

  private double bound(
      Code.@Nullable Numeric code, int side, int[] frame, ParserRuleContext where) {
    return code == null
        ? side * Double.POSITIVE_INFINITY
        : Literals.bound(evaluator.once(where, () -> code.of(frame)));
  }

  /** Its column, which is made if need be. */
  int column(int member) {
    if (columns.get(member) < 0) {
      Program program = evaluator.generation.program;
      int column =
          program
              .columns()
              .add(
                  labels,
                  member,
                  kind == null ? ColumnKind.CONTINUOUS : ColumnKind.INTEGER,
                  lowers.get(member),
                  uppers.get(member));
      columns.set(member, column);
      if (start != null) {
        program.hints().put(column, start.of(enter(members.tuple(member), 0, heading)));
      }
    }
    return columns.get(member);
  }

  /** Or -1. */
  int columnIfAny(int member) {
    return columns.get(member);
  }

  /** The subscripts and the column of each member that has one. */
  public void forEachColumn(ObjIntConsumer<int[]> action) {
    IntStream.range(0, columns.size())
        .filter(member -> columns.get(member) >= 0)
        .forEach(member -> action.accept(members.tuple(member), columns.get(member)));
  }

  double get(int[] tuple, int from, Suffix suffix, ParserRuleContext where) {
    int member = member(tuple, from, where);
    double least = lowers.get(member);
    double most = uppers.get(member);
    if (suffix.isBound()) {
      return suffix.of(least, most);
    }
    Solved solved = requireNonNull(evaluator.solved);
    int column = columns.get(member);
    double value = column >= 0 ? solved.values[column] : idleValue(least, most);
    return suffix == Suffix.VAL
        ? value
        : suffix == Suffix.DUAL ? solved.reducedCost(column) : solved.status(value, least, most);
  }

  /** Of a member that no constraint or objective has: its bound that is nearest to 0. */
  private double idleValue(double least, double most) {
    double low = kind == null ? least : Math.ceil(least);
    double high = kind == null ? most : Math.floor(most);
    return Double.isInfinite(low) && Double.isInfinite(high)
        ? 0
        : Math.abs(low) <= Math.abs(high) ? low : high;
  }

  @Override
  Code reference(
      Compiler user,
      References.Subscripts subscripts,
      ParserRuleContext where,
      @Nullable Suffix suffix) {
    if (suffix == null && !user.afterSolve) {
      return (Code.Terms)
          (sum, factor, frame) ->
              sum.add(this, member(frame, subscripts.put(frame), where), factor);
    } else if (suffix != null && !suffix.isBound() && !user.afterSolve) {
      throw Mistakes.in(
          where, "has a value only after solve. Move it there, or leave out the suffix.");
    }
    return (Code.Numeric)
        frame -> get(frame, subscripts.put(frame), requireNonNullElse(suffix, Suffix.VAL), where);
  }
}
