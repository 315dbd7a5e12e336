package io.solveq.solvers.internal.solve;

import io.solveq.common.Explanation;
import io.solveq.common.Termination;
import io.solveq.common.internal.pipe.Evidence;
import io.solveq.common.internal.pipe.Report;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What a solve has to say at its end, beside its termination. */
final class SolveFindings {
  private static final int FAILED_CHECKS_LOGGED = 10;

  private final JobLog log;
  private final Set<String> warnings = new LinkedHashSet<>();
  private int failedChecks;
  private @Nullable String error;
  private @Nullable Evidence evidence;
  private @Nullable Explanation explanation;

  SolveFindings(JobLog log) {
    this.log = log;
  }

  synchronized void warn(String warning) {
    if (warnings.add(warning)) {
      log.line("Warning: " + warning);
    }
  }

  /** For a warning that is in the log already. */
  synchronized void noteLogged(String warning) {
    warnings.add(warning);
  }

  synchronized void failedCheck(String solver, String fault) {
    if (failedChecks++ < FAILED_CHECKS_LOGGED) {
      log.line("A solution from " + solver + " failed the check: " + fault);
    }
  }

  synchronized Termination fail(String why) {
    error = why.replace("\0", "");
    log.line("Error: " + why);
    return Termination.ERROR;
  }

  synchronized void explain(Explanation found) {
    explanation = found;
  }

  synchronized void prove(@Nullable Evidence found) {
    evidence = found;
  }

  synchronized Report.Finished report(double time, Termination termination, boolean solverHangs) {
    return new Report.Finished(
        time,
        termination,
        evidence,
        error,
        explanation,
        List.copyOf(warnings),
        failedChecks,
        solverHangs);
  }
}
