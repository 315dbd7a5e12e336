package io.solveq.language.internal.evaluation;

import io.solveq.common.internal.input.BadInput;
import io.solveq.language.internal.syntax.MathProgParser.AttributeContext;
import io.solveq.language.internal.syntax.MathProgParser.HeadingContext;
import io.solveq.language.internal.syntax.MathProgParser.StatementContext;
import io.solveq.language.internal.syntax.Mistakes;
import io.solveq.language.internal.syntax.Origin;
import io.solveq.language.internal.values.ListedSet;
import io.solveq.program.internal.Label;
import io.solveq.program.internal.Names;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import org.antlr.v4.runtime.ParserRuleContext;
import org.jspecify.annotations.Nullable;

/** A named part of a model, with a member for each tuple of its domain. */
public abstract sealed class Declared
    permits DeclaredSet,
        DeclaredParameter,
        DeclaredVariable,
        DeclaredConstraint,
        DeclaredObjective {
  final Evaluator evaluator;
  final Compiler compiler;
  final HeadingContext heading;
  final Indexing domain;

  /** The name is known from here on, so that a set or a parameter can be computed from itself. */
  Declared(Compiler compiler, HeadingContext heading) {
    this.evaluator = compiler.evaluator;
    this.compiler = compiler;
    this.heading = heading;
    this.domain = Indexing.open(compiler, heading.indexing());
    Declared earlier = evaluator.declared.get(name());
    if (earlier != null || compiler.isKnown(name())) {
      String where =
          earlier == null
              ? "as one of its own indices"
              : "in line "
                  + earlier.heading.getStart().getLine()
                  + " of "
                  + earlier.heading.getStart().getInputStream().getSourceName();
      throw Mistakes.in(
          heading.name(), "is declared already, " + where + ". Give one of the two another name.");
    }
    evaluator.declared.put(name(), this);
  }

  public final String name() {
    return heading.name().getText();
  }

  /** How many subscripts it has. */
  public final int dimension() {
    return domain.dimension();
  }

  public final List<String> indexNames() {
    return domain.dummyNames();
  }

  /** The set of each subscript, or an empty name where that is not one plain set. */
  public final List<String> indexSets() {
    return domain.setNames();
  }

  public final StatementContext statement() {
    return (StatementContext) heading.getParent();
  }

  public final boolean afterSolve() {
    return compiler.afterSolve;
  }

  final String inWords() {
    return name() + (heading.indexing() == null ? "" : Mistakes.text(heading.indexing()));
  }

  /** Such as {@code cost[a,1]}. */
  final String nameOf(int[] tuple, int from) {
    return dimension() == 0
        ? name()
        : name() + "[" + evaluator.symbols.written(tuple, from, dimension()) + "]";
  }

  /** The names that users see, of members that are listed in {@code tuples}. */
  final Names labels(ListedSet tuples) {
    return member ->
        Label.of(
            name(), Arrays.stream(tuples.tuple(member)).mapToObj(evaluator.symbols::key).toList());
  }

  /** A fresh frame in which its dummies stand for this member, which some code refers to. */
  final int[] enter(int[] tuple, int from, ParserRuleContext reference) {
    return enter(
        tuple,
        from,
        why ->
            Mistakes.in(
                reference,
                "refers to %s, which does not exist: %s. Restrict the indices, or widen %s."
                    .formatted(nameOf(tuple, from), why, inWords())));
  }

  /** The same, for a member that data are given for. */
  final int[] enter(int[] tuple, Origin data) {
    return enter(
        tuple,
        0,
        why ->
            data.refuse(
                "%s is given, but does not exist: %s. Correct the name, or add it to the set."
                    .formatted(nameOf(tuple, 0), why)));
  }

  private int[] enter(int[] tuple, int from, Function<String, BadInput> refusal) {
    int[] frame = compiler.newFrame();
    String why = domain.bind(frame, tuple, from);
    if (why != null) {
      throw refusal.apply(why);
    }
    return frame;
  }

  final BadInput takesNoData(Origin data) {
    return data.refuse(
        name()
            + " is computed in the model, and takes no data. Remove these, or change its := to default.");
  }

  final void forEachMember(Consumer<int[]> withTuple) {
    int[] frame = compiler.newFrame();
    domain.forEach(frame, () -> withTuple.accept(domain.tupleIn(frame)));
  }

  /** The code of a reference to it, in another statement. */
  abstract Code reference(
      Compiler user,
      References.Subscripts subscripts,
      ParserRuleContext where,
      @Nullable Suffix suffix);

  /** Drops what it has computed from a solution. */
  void forget() {}

  static void refuseSuffix(@Nullable Suffix suffix, ParserRuleContext where) {
    if (suffix != null) {
      throw Mistakes.in(
          where, "has a suffix, which only variables, constraints and objectives have. Remove it.");
    }
  }

  /** Its operator or its flag. */
  static String kindOf(AttributeContext attribute) {
    return attribute.getStart().getText();
  }

  static <T> T single(@Nullable T earlier, T now, AttributeContext attribute) {
    if (earlier != null) {
      throw Mistakes.in(
          attribute, "clashes with an earlier part of this declaration. Keep one of the two.");
    }
    return now;
  }

  static BadInput foreign(AttributeContext attribute, String what, String allowed) {
    return Mistakes.in(attribute, "does not apply to %s, which takes %s.".formatted(what, allowed));
  }
}
