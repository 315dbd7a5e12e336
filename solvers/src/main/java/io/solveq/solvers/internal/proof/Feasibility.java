package io.solveq.solvers.internal.proof;

import io.solveq.common.Proof;
import io.solveq.common.internal.pipe.Evidence;
import io.solveq.program.internal.Program;
import io.solveq.program.internal.algebra.Programs;
import io.solveq.solvers.internal.backend.StopSignal;
import io.solveq.solvers.internal.choice.Probes;
import io.solveq.solvers.internal.conditioning.Risks;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A checked {@code solution} of a program, or the {@code proof} that it has none, or neither. */
public record Feasibility(double @Nullable [] solution, @Nullable Evidence proof) {
  private static final double SECONDS_FOR_OWN_SEARCH = 2;
  private static final Feasibility UNKNOWN = new Feasibility(null, null);

  /**
   * Tests a solver's word that a program is infeasible. Other solvers have until {@code budget}. If
   * none can tell, the same solver is asked again, until {@code stop}.
   */
  public static Feasibility review(
      String solver, Program program, Probes probes, StopSignal budget, StopSignal stop) {
    Feasibility own = byCertificate(program, probes, budget);
    if (own.solution() != null || own.proof() != null) {
      return own;
    }
    Probes.Result second =
        probes.solveWithout(Set.of(solver), program, Programs.FEASIBILITY, budget);
    if (second.saysInfeasible()) {
      return proved(
          Proof.CONFIRMED,
          "%s and %s each found that there is no solution.".formatted(solver, second.solver()));
    } else if (second.solution() != null) {
      return new Feasibility(second.solution(), null);
    }
    Probes.Result again = probes.askAgain(solver, program, Programs.FEASIBILITY, stop);
    return again.saysInfeasible()
        ? new Feasibility(null, probes.askedTwice(solver, program, Programs.FEASIBILITY))
        : new Feasibility(again.solution(), null);
  }

  private static Feasibility byCertificate(Program program, Probes probes, StopSignal budget) {
    if (Programs.hasCrossedBounds(program)) {
      return proved(Proof.CERTIFIED, "The bounds of one variable or constraint leave it no value.");
    }
    Farkas farkas = Farkas.find(program, probes, budget.within(budget.secondsLeft() / 2));
    if (farkas.multipliers() != null) {
      return proved(
          Proof.CERTIFIED,
          "Solveq checked a weighted sum of the constraints that cannot hold (a Farkas ray).");
    }
    double[] solution = probes.checked(program, farkas.point());
    return solution != null || !Risks.of(program, Programs.FEASIBILITY).any()
        ? new Feasibility(solution, null)
        : CertifiedSearch.of(program, Programs.FEASIBILITY, probes)
            .map(search -> bySearch(search, program, probes, budget.within(SECONDS_FOR_OWN_SEARCH)))
            .orElse(UNKNOWN);
  }

  private static Feasibility bySearch(
      CertifiedSearch search, Program program, Probes probes, StopSignal stop) {
    CertifiedSearch.Best any =
        new CertifiedSearch.Best() {
          private double @Nullable [] found;

          @Override
          public void offer(double[] values) {
            found = found != null ? found : probes.checked(program, values);
          }

          @Override
          public double @Nullable [] values() {
            return found;
          }
        };
    return search.run(any, stop) == Programs.INFINITY
        ? proved(Proof.CERTIFIED, CertifiedSearch.IN_WORDS)
        : new Feasibility(any.values(), null);
  }

  private static Feasibility proved(Proof proof, String detail) {
    return new Feasibility(null, new Evidence(proof, detail));
  }
}
