package io.solveq.solvers.internal.cpsat;

import com.google.ortools.sat.CpObjectiveProto;
import io.solveq.program.internal.algebra.Programs;
import io.solveq.solvers.internal.backend.SearchListener;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Passes on CP-SAT's log, and reads its bounds there. The Java bound callback of OR-Tools 9.15
 * crashes the JVM, inside JNI's NewObject.
 */
record LogListener(CpObjectiveProto objective, SearchListener progress)
    implements Consumer<String> {
  private static final String NUMBER = "(-?\\d[\\d.]*(?:e[+-]?\\d+)?)";

  /** "next" is the range in which a better solution must lie. */
  private static final Pattern BOUND =
      Pattern.compile("#Bound .* next:\\[" + NUMBER + "," + NUMBER + "\\]");

  @Override
  public void accept(String line) {
    progress.log(line + "\n");
    Matcher range = BOUND.matcher(line);
    if (range.lookingAt() && objective.getVarsCount() > 0) {
      boolean minimized = objective.getScalingFactor() > 0;
      double shown = Double.parseDouble(range.group(minimized ? 1 : 2));
      progress.bound(shown + (minimized ? -1 : 1) * roundingError(shown));
    }
  }

  /** The log has nine digits, and a bound must never claim more than was proved. */
  private double roundingError(double shown) {
    boolean whole =
        Math.abs(objective.getScalingFactor()) == 1 && Programs.isWhole(objective.getOffset());
    return whole && Math.abs(shown) < 1e9 ? 0 : 1e-8 * Math.abs(shown);
  }
}
