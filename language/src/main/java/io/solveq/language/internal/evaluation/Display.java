package io.solveq.language.internal.evaluation;

import io.solveq.language.internal.syntax.MathProgParser.ComparisonContext;
import io.solveq.language.internal.syntax.MathProgParser.DisplayStatementContext;
import io.solveq.language.internal.syntax.MathProgParser.LogicContext;
import io.solveq.language.internal.syntax.MathProgParser.MemberContext;
import io.solveq.language.internal.syntax.MathProgParser.ReferenceContext;
import io.solveq.language.internal.syntax.Mistakes;
import io.solveq.language.internal.values.CFormat;
import io.solveq.language.internal.values.Symbols;
import io.solveq.language.internal.values.TupleSet;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** A {@code display} statement. */
final class Display implements Consumer<int[]> {
  private interface Item {
    void show(int[] frame, Consumer<String> line);
  }

  private final Compiler compiler;
  private final Symbols symbols;
  private final DisplayStatementContext statement;
  private final Indexing indexing;
  private final List<Item> items;

  Display(Compiler compiler, DisplayStatementContext statement) {
    this.compiler = compiler;
    this.symbols = compiler.symbols;
    this.statement = statement;
    try (Indexing open = Indexing.open(compiler, statement.indexing())) {
      indexing = open;
      items = statement.logic().stream().map(this::item).toList();
    }
  }

  @Override
  public void accept(int[] frame) {
    Consumer<String> out = compiler.evaluator.printout.open(null, true, statement);
    Consumer<String> line = text -> out.accept(text + "\n");
    line.accept("Display statement at line " + statement.getStart().getLine());
    indexing.forEach(frame, () -> items.forEach(item -> item.show(frame, line)));
  }

  private Item item(LogicContext item) {
    if (!(item instanceof ComparisonContext plain
        && plain.op == null
        && plain.left instanceof ReferenceContext reference)) {
      return expression(compiler.any(item), item);
    }
    MemberContext member = reference.member();
    String name = member.name().getText();
    if (compiler.slotOf(name) >= 0) {
      Code.Symbolic dummy = compiler.symbol(item);
      return (frame, line) -> line.accept(name + " = " + symbols.written(dummy.of(frame)));
    }
    Declared declared = compiler.declared(member.name());
    Suffix suffix = reference.suffix == null ? Suffix.VAL : Suffix.of(reference.suffix);
    if (declared instanceof DeclaredSet || declared instanceof DeclaredParameter) {
      Declared.refuseSuffix(reference.suffix == null ? null : suffix, item);
    } else if (!compiler.afterSolve
        && !(suffix.isBound() && declared instanceof DeclaredVariable)) {
      return (frame, line) -> line.accept(Mistakes.text(item) + " has a value only after solve");
    }
    if (member.value().isEmpty()) {
      return (frame, line) -> whole(declared, suffix, item, line);
    }
    References.Subscripts subscripts = new References(compiler).subscripts(declared, member);
    return (frame, line) -> member(declared, frame, subscripts.put(frame), suffix, item, line);
  }

  private void whole(Declared declared, Suffix suffix, LogicContext item, Consumer<String> line) {
    List<int[]> tuples = new ArrayList<>();
    if (declared instanceof DeclaredParameter parameter) {
      parameter.forEachValue(tuples::add);
    } else if (declared instanceof DeclaredConstraint constraint) {
      constraint.forEachRow(tuples::add);
    } else {
      declared.forEachMember(tuple -> member(declared, tuple, 0, suffix, item, line));
      return;
    }
    if (tuples.isEmpty()) {
      line.accept(declared.name() + " has empty content");
    }
    tuples.forEach(tuple -> member(declared, tuple, 0, suffix, item, line));
  }

  private void member(
      Declared declared,
      int[] tuple,
      int from,
      Suffix suffix,
      LogicContext item,
      Consumer<String> line) {
    String name = declared.nameOf(tuple, from);
    if (declared instanceof DeclaredSet set) {
      TupleSet members = set.get(tuple, from, item);
      line.accept(name + (members.size() == 0 ? " is empty" : ":"));
      list(members, line);
    } else if (declared instanceof DeclaredParameter parameter) {
      line.accept(name + " = " + parameter.written(parameter.get(tuple, from, item)));
    } else {
      double value;
      if (declared instanceof DeclaredVariable variable) {
        value = variable.get(tuple, from, suffix, item);
      } else if (declared instanceof DeclaredConstraint constraint) {
        value = constraint.get(tuple, from, suffix, item);
      } else {
        value = ((DeclaredObjective) declared).value(tuple, from, suffix, item);
      }
      line.accept(name + "." + suffix + " = " + CFormat.general(value));
    }
  }

  private Item expression(Code code, LogicContext item) {
    if (code instanceof Code.Logical test) {
      return (frame, line) -> line.accept(Boolean.toString(test.holds(frame)));
    } else if (code instanceof Code.Members set) {
      return (frame, line) -> {
        if (set.of(frame).size() == 0) {
          line.accept("set is empty");
        }
        list(set.of(frame), line);
      };
    }
    Code.Tuple tuple = compiler.tuple(code, item);
    int from = compiler.reserve(tuple.parts().size());
    return (frame, line) -> {
      tuple.put(frame, from);
      line.accept(symbols.member(frame, from, tuple.parts().size()));
    };
  }

  private void list(TupleSet set, Consumer<String> line) {
    int[] tuple = new int[set.dimension()];
    for (long position = 0; position < set.size(); position++) {
      set.copy(position, tuple, 0);
      line.accept("   " + symbols.member(tuple, 0, tuple.length));
    }
  }
}
