package io.solveq.solvers.internal.explain;

import io.solveq.common.Explanation;
import io.solveq.common.Proof;
import io.solveq.common.internal.pipe.Evidence;
import io.solveq.program.internal.Program;
import io.solveq.program.internal.algebra.Programs;
import io.solveq.solvers.internal.backend.StopSignal;
import io.solveq.solvers.internal.choice.Probes;
import io.solveq.solvers.internal.proof.Farkas;
import io.solveq.solvers.internal.proof.Feasibility;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Shrinks an infeasible program to a minimal conflict. It clears a block of suspects whenever the
 * rest is proved infeasible without it, and halves the block otherwise. What is left is a conflict
 * at every moment, so the search can stop at any. The quick search takes one solver's word at each
 * step, and proves only its result. If that fails, each step is proved.
 */
public final class ConflictSearch {
  /** The share of the budget that one test may take. */
  private static final double SHARE_PER_TEST = 0.25;

  /** A conflict is listed whole or not at all, since a part of one proves nothing. */
  private static final int MOST_LISTED = 10_000;

  private enum Finding {
    INFEASIBLE,
    FEASIBLE,
    UNKNOWN
  }

  private final Program program;
  private final Suspects suspects;
  private final Probes probes;
  private final StopSignal stop;
  private final double secondsPerTest;
  private final Proof proof;
  private final boolean provesEachStep;
  private final BitSet cleared = new BitSet();
  private boolean minimal = true;

  /** Who last called the rest infeasible. */
  private @Nullable String claimant;

  private ConflictSearch(
      Program program, Probes probes, StopSignal stop, Proof proof, boolean provesEachStep) {
    this.proof = proof;
    this.program = program;
    this.suspects = new Suspects(program);
    this.probes = probes;
    this.stop = stop;
    this.secondsPerTest = stop.secondsLeft() * SHARE_PER_TEST;
    this.provesEachStep = provesEachStep;
  }

  /**
   * For a program that is known to be infeasible. The conflict's proof is as good as {@code proof},
   * or is a second opinion.
   */
  public static Explanation of(Program program, Proof proof, Probes probes, StopSignal stop) {
    StopSignal mostOfIt = stop.within(stop.secondsLeft() * (1 - SHARE_PER_TEST));
    ConflictSearch quick = new ConflictSearch(program, probes, mostOfIt, proof, false);
    Explanation conflict = quick.run();
    return quick.isProved(quick.claimant, stop)
        ? conflict
        : new ConflictSearch(program, probes, stop, proof, true).run();
  }

  private boolean isProved(@Nullable String solver, StopSignal budget) {
    if (solver == null) {
      return true;
    }
    Evidence found =
        Feasibility.review(solver, suspects.without(cleared), probes, budget, budget).proof();
    return found != null && (found.proof() != Proof.CLAIMED || proof == Proof.CLAIMED);
  }

  private Explanation run() {
    int[] all = suspects.constraints();
    double[] ray = Farkas.find(program, probes, stop.within(secondsPerTest)).multipliers();
    if (ray != null) {
      tryWithout(
          Arrays.stream(all).filter(s -> s >= ray.length || Math.abs(ray[s]) <= 1e-9).toArray());
    }
    clearAmong(left(all));
    int[] bounds = suspects.boundsBeside(cleared);
    clearAmong(bounds);
    int[] members =
        IntStream.concat(Arrays.stream(left(all)), Arrays.stream(left(bounds))).toArray();
    return members.length > MOST_LISTED
        ? new Explanation(List.of(), false, List.of())
        : new Explanation(suspects.describe(members), minimal, List.of());
  }

  private int[] left(int[] among) {
    return Arrays.stream(among).filter(suspect -> !cleared.get(suspect)).toArray();
  }

  private void clearAmong(int[] block) {
    if (block.length == 0) {
      return;
    }
    Finding finding = tryWithout(block);
    if (finding == Finding.INFEASIBLE) {
      return;
    }
    if (block.length == 1 || stop.isRaised()) {
      minimal &= block.length == 1 && finding == Finding.FEASIBLE;
      return;
    }
    clearAmong(Arrays.copyOfRange(block, 0, block.length / 2));
    clearAmong(Arrays.copyOfRange(block, block.length / 2, block.length));
  }

  /** Leaves the block cleared only if the rest is infeasible. */
  private Finding tryWithout(int[] block) {
    if (stop.isRaised()) {
      return Finding.UNKNOWN;
    }
    Arrays.stream(block).forEach(cleared::set);
    Probes.Result result =
        probes.solve(suspects.without(cleared), Programs.FEASIBILITY, stop.within(secondsPerTest));
    if (result.saysInfeasible()
        && (!provesEachStep || isProved(result.solver(), stop.within(secondsPerTest)))) {
      claimant = result.solver();
      return Finding.INFEASIBLE;
    }
    Arrays.stream(block).forEach(cleared::clear);
    return result.solution() != null ? Finding.FEASIBLE : Finding.UNKNOWN;
  }
}
