package io.solveq.program.internal.rules;

import io.solveq.program.internal.check.Candidate;
import io.solveq.program.internal.check.Miss;
import io.solveq.program.internal.text.ProgramText;
import java.util.Arrays;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;

/**
 * The arcs whose binary column is 1 form any number of tours through node 0. Every other node is on
 * exactly one, unless it has a self-loop. Node 0 has none.
 */
public record DepotRoutes(int nodes, int[] tails, int[] heads, int[] columns) implements Rule {
  @Override
  public void forEachColumn(IntConsumer action) {
    Arrays.stream(columns).forEach(action);
  }

  /** The number of nodes that are on no tour through the depot, or on several. */
  @Override
  public Miss miss(Candidate candidate) {
    int[] next = new int[nodes];
    int[] leaving = new int[nodes];
    int[] entering = new int[nodes];
    int[] chosen =
        IntStream.range(0, columns.length).filter(arc -> candidate.isSet(columns[arc])).toArray();
    for (int arc : chosen) {
      next[tails[arc]] = heads[arc];
      leaving[tails[arc]]++;
      entering[heads[arc]]++;
    }
    long wrongDegree =
        IntStream.range(1, nodes).filter(n -> leaving[n] != 1 || entering[n] != 1).count();
    if (wrongDegree > 0) {
      return Miss.by(wrongDegree);
    }
    long unreached = IntStream.range(1, nodes).filter(node -> next[node] != node).count();
    for (int arc : chosen) {
      for (int node = tails[arc] == 0 ? heads[arc] : 0; node != 0; node = next[node]) {
        unreached--;
      }
    }
    return Miss.by(unreached);
  }

  @Override
  public String text(ProgramText text) {
    return ProgramText.call("routes", columns.length, i -> text.name(columns[i]));
  }

  @Override
  public void accept(Visitor visitor) {
    visitor.visit(this);
  }
}
