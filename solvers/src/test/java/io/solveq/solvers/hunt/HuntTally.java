package io.solveq.solvers.hunt;

import io.solveq.common.Proof;
import io.solveq.solvers.hunt.HuntVerdict.Kind;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A hunt's verdicts and proofs, counted by solver, and its failures. */
final class HuntTally {
  private record Cell(String solver, Enum<?> line) {}

  private final List<String> solvers;
  private final Map<Cell, Integer> counts = new HashMap<>();
  private final List<Finding> failures = new ArrayList<>();

  HuntTally(List<String> solvers) {
    this.solvers = solvers;
  }

  synchronized void add(Finding finding) {
    counts.merge(new Cell(finding.solver(), finding.kind()), 1, Integer::sum);
    counts.merge(new Cell(finding.solver(), finding.response().proof()), 1, Integer::sum);
    if (finding.kind().isFailure()) {
      failures.add(finding);
    }
  }

  synchronized List<Finding> wrong() {
    return failures.stream().filter(finding -> finding.kind().isWrong()).toList();
  }

  synchronized List<Finding> unanswered(String solver) {
    return failures.stream()
        .filter(finding -> finding.kind().isUnanswered() && finding.solver().equals(solver))
        .toList();
  }

  @Override
  public synchronized String toString() {
    return line("", solver -> solver)
        + Stream.<Enum<?>>concat(Stream.of(Kind.values()), Stream.of(Proof.values()))
            .map(
                counted ->
                    line(
                        (counted instanceof Proof ? "proof " : "") + counted,
                        solver -> counts.getOrDefault(new Cell(solver, counted), 0)))
            .collect(Collectors.joining());
  }

  private String line(String label, Function<String, Object> cell) {
    return solvers.stream()
        .map(cell)
        .map("%8s"::formatted)
        .collect(Collectors.joining("", "%-17s".formatted(label), "\n"));
  }
}
