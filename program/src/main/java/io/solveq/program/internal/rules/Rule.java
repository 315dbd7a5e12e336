package io.solveq.program.internal.rules;

import io.solveq.program.internal.check.Candidate;
import io.solveq.program.internal.check.Miss;
import io.solveq.program.internal.text.ProgramText;
import java.io.Serializable;
import java.util.function.IntConsumer;

/**
 * A constraint that is not a linear row. Each kind knows its columns, how far values miss it, and
 * its text. Code that treats each kind in its own way is a {@link Visitor}.
 */
public sealed interface Rule extends Serializable
    permits Bounded,
        Indicator,
        Sos,
        AllDifferent,
        Circuit,
        NoOverlap,
        Cumulative,
        Division,
        DepotRoutes,
        Element,
        AllowedRows,
        Clause,
        AuthorsRule,
        UploadedCpModel {
  /** Visits a column once for each mention. */
  void forEachColumn(IntConsumer action);

  Miss miss(Candidate candidate);

  /** For people, in the model's own names. */
  String text(ProgramText text);

  void accept(Visitor visitor);

  /** No method has a default, so that the compiler names each place that a new kind needs. */
  interface Visitor {
    void visit(Bounded rule);

    void visit(Indicator rule);

    void visit(Sos rule);

    void visit(AllDifferent rule);

    void visit(Circuit rule);

    void visit(NoOverlap rule);

    void visit(Cumulative rule);

    void visit(Division rule);

    void visit(DepotRoutes rule);

    void visit(Element rule);

    void visit(AllowedRows rule);

    void visit(Clause rule);

    void visit(AuthorsRule rule);

    void visit(UploadedCpModel rule);
  }
}
