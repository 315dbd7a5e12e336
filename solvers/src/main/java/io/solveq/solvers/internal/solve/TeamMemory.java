package io.solveq.solvers.internal.solve;

import io.solveq.common.internal.pipe.ResidentMemory;
import io.solveq.solvers.internal.members.MemberPool;
import java.util.List;
import java.util.LongSummaryStatistics;

/** Keeps a team, with its solver process, within the job's memory limit. */
final class TeamMemory {
  /** What a process holds before it has a program, and then for each variable and nonzero. */
  private static final long BYTES_AT_START = 120L << 20;

  private static final long BYTES_PER_ENTRY = 300;

  /** The rest is for what members grow by, between two weighings and after their start. */
  private static final double SHARE_TO_JOIN = 0.75;

  private static final double SHARE_TO_STAY = 0.9;
  private static final double SECONDS_BETWEEN_WEIGHINGS = 0.1;

  private final StageContext stage;
  private final MemberPool pool;
  private double weighedAt = Double.NEGATIVE_INFINITY;
  private int weighed;
  private long total;

  /** What the solver process leaves of the limit. */
  private long room;

  private long largest;

  TeamMemory(StageContext stage) {
    this.stage = stage;
    this.pool = stage.solvers().members().orElseThrow();
  }

  /** Whether there is room for the solver process and two members. */
  static boolean allowsTeam(StageContext stage) {
    return 3 * expected(stage) <= SHARE_TO_JOIN * limit(stage);
  }

  private static long expected(StageContext stage) {
    return BYTES_AT_START + BYTES_PER_ENTRY * stage.program().size();
  }

  private static long limit(StageContext stage) {
    return (long) stage.options().memoryLimitMb() << 20;
  }

  /** Those of which one must leave: the stalled if they keep another out, or any if all is full. */
  List<Teammate> mustLoseOneOf(List<Teammate> started, boolean anotherWaits) {
    boolean keepsOut = !hasRoomBeside(started) && anotherWaits;
    List<Teammate> stalled = started.stream().filter(m -> keepsOut && m.hasStalled()).toList();
    boolean exceeded = total > SHARE_TO_STAY * room && started.size() > 1;
    return stalled.isEmpty() && exceeded ? started : stalled;
  }

  boolean hasRoomBeside(List<Teammate> started) {
    weigh(started);
    return total + Math.max(largest, expected(stage)) <= SHARE_TO_JOIN * room;
  }

  /** A member that has just started counts as what it is expected to hold. */
  private void weigh(List<Teammate> started) {
    double now = stage.reporter().elapsed();
    if (now - weighedAt < SECONDS_BETWEEN_WEIGHINGS && started.size() == weighed) {
      return;
    }
    weighedAt = now;
    weighed = started.size();
    LongSummaryStatistics bytes =
        started.stream()
            .mapToLong(
                member ->
                    Math.max(
                        member.residentBytes(),
                        member.contribution.seconds() < 1 ? expected(stage) : 0))
            .summaryStatistics();
    largest = bytes.getMax();
    total = bytes.getSum();
    room = limit(stage) - ResidentMemory.of(ProcessHandle.current().pid());
    if (total + pool.spareBytes() > SHARE_TO_STAY * room) {
      pool.endSpares();
    }
  }
}
