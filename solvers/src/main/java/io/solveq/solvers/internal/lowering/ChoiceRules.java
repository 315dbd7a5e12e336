package io.solveq.solvers.internal.lowering;

import static io.solveq.program.internal.algebra.Programs.INFINITY;

import io.solveq.program.internal.ColumnKind;
import io.solveq.program.internal.Linear;
import io.solveq.program.internal.algebra.Sum;
import io.solveq.program.internal.rules.AllDifferent;
import io.solveq.program.internal.rules.Circuit;
import io.solveq.program.internal.rules.DepotRoutes;
import io.solveq.program.internal.rules.Sos;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Ordered sets, all-different and circuits, as rows and indicators. */
final class ChoiceRules {
  private ChoiceRules() {}

  /** At most one window of neighbours is open, and a member outside it is 0. */
  static void orderedSet(Sos sos, Rewriter out) {
    int count = sos.columns().length;
    int[] windows = IntStream.range(0, count).map(i -> out.binary()).toArray();
    Sum open = new Sum();
    for (int i = 0; i < count; i++) {
      open.term(windows[i], 1);
      int allowed = windows[i];
      if (sos.type() == 2 && i > 0) {
        allowed = out.binary();
        out.row(new Sum().term(windows[i - 1], 1).term(windows[i], 1).term(allowed, -1), 0, 0);
      }
      out.when(allowed, false, new Sum().term(sos.columns()[i], 1), 0, 0);
    }
    out.row(open, -INFINITY, 1);
  }

  static void allDifferent(AllDifferent different, Rewriter out) {
    List<Linear> terms = different.terms();
    terms.forEach(out::requireIntegral);
    out.requireFewPairs(terms.size());
    for (int i = 0; i < terms.size(); i++) {
      for (int j = 0; j < i; j++) {
        Sum difference = Sum.of(terms.get(i)).plus(terms.get(j), -1);
        out.when(out.onlyIfAtMost(difference, -1), false, difference, 1, INFINITY);
      }
    }
  }

  /** Positions rise along every arc but those into one root, so that only one loop can close. */
  static void circuit(Circuit circuit, Rewriter out) {
    int nodes = circuit.nodes();
    List<Sum> leaving = Stream.generate(Sum::new).limit(nodes).toList();
    List<Sum> entering = Stream.generate(Sum::new).limit(nodes).toList();
    BitSet optional = new BitSet();
    for (int arc = 0; arc < circuit.columns().length; arc++) {
      leaving.get(circuit.tails()[arc]).term(circuit.columns()[arc], 1);
      entering.get(circuit.heads()[arc]).term(circuit.columns()[arc], 1);
      if (circuit.tails()[arc] == circuit.heads()[arc]) {
        optional.set(circuit.tails()[arc]);
      }
    }
    int required = optional.nextClearBit(0);
    int[] position = new int[nodes];
    int[] isRoot = new int[nodes];
    Sum roots = new Sum();
    for (int node = 0; node < nodes; node++) {
      out.row(leaving.get(node), 1, 1);
      out.row(entering.get(node), 1, 1);
      position[node] = out.column(ColumnKind.CONTINUOUS, 0, nodes - 1);
      isRoot[node] = out.column(ColumnKind.INTEGER, node == required ? 1 : 0, 1);
      roots.term(isRoot[node], 1);
    }
    out.row(roots, -INFINITY, 1);
    for (int arc = 0; arc < circuit.columns().length; arc++) {
      int tail = circuit.tails()[arc];
      int head = circuit.heads()[arc];
      if (tail != head) {
        Sum step = new Sum().term(position[tail], 1).term(position[head], -1);
        step.term(circuit.columns()[arc], nodes).term(isRoot[head], -nodes);
        out.row(step, -INFINITY, nodes - 1);
      }
    }
  }

  /** Positions rise along every arc that does not touch the depot, so that no loop can avoid it. */
  static void routes(DepotRoutes routes, Rewriter out) {
    int nodes = routes.nodes();
    List<Sum> leaving = Stream.generate(Sum::new).limit(nodes).toList();
    List<Sum> entering = Stream.generate(Sum::new).limit(nodes).toList();
    int[] position =
        IntStream.range(0, nodes)
            .map(node -> out.column(ColumnKind.CONTINUOUS, 0, nodes))
            .toArray();
    for (int arc = 0; arc < routes.columns().length; arc++) {
      int tail = routes.tails()[arc];
      int head = routes.heads()[arc];
      int column = routes.columns()[arc];
      leaving.get(tail).term(column, 1);
      entering.get(head).term(column, 1);
      if (tail != head && tail != 0 && head != 0) {
        out.row(
            new Sum().term(position[tail], 1).term(position[head], -1).term(column, nodes + 1),
            -INFINITY,
            nodes);
      }
    }
    for (int node = 1; node < nodes; node++) {
      out.row(leaving.get(node), 1, 1);
      out.row(entering.get(node), 1, 1);
    }
  }
}
