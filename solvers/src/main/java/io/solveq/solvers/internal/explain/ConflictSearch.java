package io.solveq.solvers.internal.explain;

import io.solveq.common.Explanation;
import io.solveq.modeling.internal.program.Program;
import io.solveq.solvers.internal.algebra.Programs;
import io.solveq.solvers.internal.backend.StopSignal;
import io.solveq.solvers.internal.choice.Trials;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Shrinks an infeasible program to a minimal conflict. It clears a block of suspects whenever the
 * rest is proved infeasible without it, and halves the block otherwise. What is left is a conflict
 * at every moment, so the search can stop at any.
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
  private final Trials trials;
  private final StopSignal stop;
  private final double secondsPerTest;
  private final BitSet cleared = new BitSet();
  private boolean minimal = true;

  public ConflictSearch(Program program, Trials trials, StopSignal stop) {
    this.program = program;
    this.suspects = new Suspects(program);
    this.trials = trials;
    this.stop = stop;
    this.secondsPerTest = stop.secondsLeft() * SHARE_PER_TEST;
  }

  /** Empty if the program turns out to have a solution. */
  public Optional<Explanation> run() {
    int[] all = suspects.constraints();
    BitSet implicated = ElasticProgram.rowsInProof(program, trials, stop.within(secondsPerTest));
    int[] bystanders = Arrays.stream(all).filter(suspect -> !implicated.get(suspect)).toArray();
    boolean narrowed = !implicated.isEmpty() && tryWithout(bystanders) == Finding.INFEASIBLE;
    if (!narrowed && tryWithout(new int[0]) == Finding.FEASIBLE) {
      return Optional.empty();
    }
    clearAmong(left(all));
    int[] bounds = suspects.boundsBeside(cleared);
    clearAmong(bounds);
    int[] members =
        IntStream.concat(Arrays.stream(left(all)), Arrays.stream(left(bounds))).toArray();
    return Optional.of(
        members.length > MOST_LISTED
            ? new Explanation(List.of(), false, List.of())
            : new Explanation(
                Arrays.stream(members).mapToObj(suspects::describe).toList(), minimal, List.of()));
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
    Trials.Result result =
        trials.solve(suspects.without(cleared), Programs.FEASIBILITY, stop.within(secondsPerTest));
    if (result.provedInfeasible()) {
      return Finding.INFEASIBLE;
    }
    Arrays.stream(block).forEach(cleared::clear);
    return result.solution() != null ? Finding.FEASIBLE : Finding.UNKNOWN;
  }
}
