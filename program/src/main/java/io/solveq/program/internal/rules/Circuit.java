package io.solveq.program.internal.rules;

import io.solveq.program.internal.check.Candidate;
import io.solveq.program.internal.check.Miss;
import io.solveq.program.internal.text.ProgramText;
import java.util.Arrays;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;

/** The arcs whose binary column is 1 form one tour of all nodes, less those with a self-loop. */
public record Circuit(int nodes, int[] tails, int[] heads, int[] columns) implements Rule {

  @Override
  public void forEachColumn(IntConsumer action) {
    Arrays.stream(columns).forEach(action);
  }

  /** The number of nodes that are off the tour. */
  @Override
  public Miss miss(Candidate candidate) {
    int[] next = new int[nodes];
    int[] leaving = new int[nodes];
    int[] entering = new int[nodes];
    for (int arc = 0; arc < columns.length; arc++) {
      if (candidate.isSet(columns[arc])) {
        next[tails[arc]] = heads[arc];
        leaving[tails[arc]]++;
        entering[heads[arc]]++;
      }
    }
    long wrongDegree =
        IntStream.range(0, nodes).filter(n -> leaving[n] != 1 || entering[n] != 1).count();
    int[] visited = IntStream.range(0, nodes).filter(node -> next[node] != node).toArray();
    if (wrongDegree > 0 || visited.length == 0) {
      return Miss.by(wrongDegree);
    }
    int length = 1;
    for (int node = next[visited[0]]; node != visited[0]; node = next[node]) {
      length++;
    }
    return Miss.by(visited.length - length);
  }

  @Override
  public String text(ProgramText text) {
    return ProgramText.call("circuit", columns.length, i -> text.name(columns[i]));
  }

  @Override
  public void accept(Visitor visitor) {
    visitor.visit(this);
  }
}
