package io.solveq.solvers.internal.team;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Shares cores among members. The most promising get a core each, and the others a small share of
 * the time, so that no blind spot costs the whole limit. Times are in seconds.
 */
public final class Turns {
  /** A turn lasts at least this long, since each change empties a core's cache. */
  private static final double TURN = 0.1;

  /** The share of the best member without a core grows between these, as a solve goes on. */
  private static final double EARLY_RESERVE = 0.06;

  private static final double LATE_RESERVE = 0.3;
  private static final double HALFWAY_SECONDS = 30;

  /** Each further member gets this much of the share of the one before. */
  private static final double NEXT_RESERVE = 0.35;

  private static final double LEAST_SHARE = 0.005;

  private static final double RESERVE_WITHOUT_SOLUTION = 0.15;

  /**
   * For a promising member until it can be judged. While nobody has a solution, it gets a full one.
   */
  private static final double SHARE_ON_TRIAL = 0.35;

  private static final double PROMISING = 0.8;

  private final boolean judgesByProgress;
  private final double trial;
  private final Map<Contribution, Double> shares = new HashMap<>();
  private List<Contribution> playing = List.of();
  private double sinceChange;
  private double elapsed;
  private @Nullable Contribution favourite;

  /** {@code trial} is how long a member must work before it can be judged. */
  public Turns(boolean judgesByProgress, double trial) {
    this.judgesByProgress = judgesByProgress;
    this.trial = trial;
  }

  /** From now on it has the first claim to a core, whatever it has shown. */
  public void favour(Contribution member) {
    favourite = member;
  }

  /** Credits those that are playing with this much more work. */
  public void pass(double seconds) {
    sinceChange += seconds;
    elapsed += seconds;
    playing.forEach(member -> member.played(seconds));
    shares.forEach(
        (member, share) -> {
          double credit = member.credit + seconds * (share - (playing.contains(member) ? 1 : 0));
          // What it could not use, or used while nobody else would, is soon forgotten.
          double most = member.hasJoined() ? 2 * TURN : trial + 2 * TURN;
          member.credit = Math.max(-2 * TURN, Math.min(most, credit));
        });
  }

  /**
   * Who plays now. Together they have no more threads than there are cores. {@code objective} is
   * that of the best solution, minimized, or NaN.
   */
  public List<Contribution> choose(List<Contribution> members, int cores, double objective) {
    int used = playing.stream().mapToInt(member -> member.place().threads()).sum();
    if (sinceChange < TURN && used == cores && members.containsAll(playing)) {
      return playing;
    }
    List<Contribution> ranked = ranked(members, objective);
    share(ranked, cores, objective);
    List<Contribution> chosen = new ArrayList<>();
    int free = cores;
    for (Contribution member :
        ranked.stream().sorted(Comparator.comparing(this::due).reversed()).toList()) {
      if (member.place().threads() <= free) {
        chosen.add(member);
        free -= member.place().threads();
      }
    }
    playing = List.copyOf(chosen);
    sinceChange = 0;
    return playing;
  }

  /** A member with a small share must save up for a whole trial, since its start is costly. */
  private double due(Contribution member) {
    return member.hasJoined()
        ? member.credit
        : member.credit - (member == favourite || shareOf(member) > SHARE_ON_TRIAL ? 0 : trial);
  }

  private double shareOf(Contribution member) {
    return shares.getOrDefault(member, 0.0);
  }

  /** The most promising first. */
  public List<Contribution> ranked(List<Contribution> members, double objective) {
    return judgesByProgress
        ? Ranking.of(members, objective, trial)
        : members.stream()
            .sorted(Comparator.comparing(m -> m == favourite ? -2 : -m.place().promise()))
            .toList();
  }

  private void share(List<Contribution> ranked, int cores, double objective) {
    shares.clear();
    int free = cores;
    double reserve =
        Double.isNaN(objective)
            ? RESERVE_WITHOUT_SOLUTION
            : EARLY_RESERVE
                + (LATE_RESERVE - EARLY_RESERVE) * elapsed / (elapsed + HALFWAY_SECONDS);
    for (Contribution member : ranked) {
      double promise = member.place().promise();
      if (free > 0) {
        shares.put(member, 1.0);
      } else if (!judgesByProgress) {
        shares.put(member, favourite != null && Double.isNaN(objective) ? LEAST_SHARE : promise);
      } else if (promise >= PROMISING && Double.isNaN(objective)) {
        shares.put(member, 1.0);
      } else if (promise >= PROMISING && member.seconds() < trial) {
        shares.put(member, SHARE_ON_TRIAL);
      } else {
        shares.put(member, Math.max(LEAST_SHARE, reserve * Math.min(1, 2 * promise)));
        reserve *= NEXT_RESERVE;
      }
      free -= member.place().threads();
    }
    double wanted =
        ranked.stream()
            .filter(member -> member.hasJoined() || shareOf(member) == 1)
            .mapToDouble(member -> shareOf(member) * member.place().threads())
            .sum();
    shares.replaceAll((member, share) -> share * Math.min(1, cores / wanted));
  }
}
