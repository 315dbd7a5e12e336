package io.solveq.solvers.hunt;

import java.util.stream.Collectors;

/** One model on one solver, judged. */
record Finding(Judge judge, String solver, Response response, HuntVerdict verdict) {
  static Finding of(Judge judge, String solver, Driver driver) {
    Response response = driver.solve(LpPrinter.print(judge.model()), solver);
    return new Finding(judge, solver, response, judge.verdict(response));
  }

  HuntVerdict.Kind kind() {
    return verdict.kind();
  }

  /** An LP file, with the truth and the answer in a comment. */
  @Override
  public String toString() {
    String heading =
        "%s on %s%s\nTruth: %s\nAnswer: %s"
            .formatted(
                kind(),
                solver,
                verdict.reason().isEmpty() ? "" : ": " + verdict.reason(),
                judge.truth(),
                response);
    return heading.lines().map(line -> "\\ " + line + "\n").collect(Collectors.joining())
        + LpPrinter.print(judge.model());
  }
}
