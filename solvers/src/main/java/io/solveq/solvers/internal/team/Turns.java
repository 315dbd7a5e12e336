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

  /** Each member that has no core of its own gets this much of the share of the one before. */
  private static final double FIRST_RESERVE = 0.12;

  private static final double NEXT_RESERVE = 0.35;
  private static final double LEAST_SHARE = 0.01;

  /** With no solution there is little to judge by, and much to gain from another's attempt. */
  private static final double RESERVE_WITHOUT_SOLUTION = 0.5;

  /** Who found the best solution is likely to find the next. */
  private static final double FOR_BEST_SOLUTION = 2;

  /** A complete search can be without news for this long, and as long again as it had news. */
  private static final double PATIENCE = 8;

  private static final double PATIENCE_OF_NEIGHBOURHOODS = 1;

  /**
   * {@code objective} is that of the best solution, minimized, or NaN. {@code bestProver} is the
   * last of the complete searches to have improved it.
   */
  public record Standing(double objective, @Nullable Contribution bestProver) {}

  private final boolean judgesByProgress;
  private final double trial;
  private final Map<Contribution, Double> shares = new HashMap<>();
  private List<Contribution> playing = List.of();
  private double sinceChange;

  /** {@code trial} is how long a member must work before it can be judged. */
  public Turns(boolean judgesByProgress, double trial) {
    this.judgesByProgress = judgesByProgress;
    this.trial = trial;
  }

  /** Credits those that are playing with this much more work. */
  public void pass(double seconds) {
    sinceChange += seconds;
    for (Contribution member : playing) {
      member.worked(seconds);
      member.clock += seconds / shares.getOrDefault(member, 1.0);
    }
  }

  /** Who plays now. Together they have no more threads than there are cores. */
  public List<Contribution> choose(List<Contribution> members, int cores, Standing standing) {
    int used = playing.stream().mapToInt(member -> member.place().threads()).sum();
    if (sinceChange < TURN && used == cores && members.containsAll(playing)) {
      return playing;
    }
    List<Contribution> ranked = ranked(members, standing);
    share(ranked, cores, standing);
    // One that had a core to itself has run ahead, and one that was away has saved no turns up.
    double now =
        playing.stream().filter(members::contains).mapToDouble(m -> m.clock).min().orElse(0);
    ranked.forEach(member -> keepNear(member, now));
    List<Contribution> chosen = new ArrayList<>();
    int free = cores;
    for (Contribution member : ranked.stream().sorted(Comparator.comparing(this::due)).toList()) {
      if (member.place().threads() <= free) {
        chosen.add(member);
        free -= member.place().threads();
      }
    }
    playing = List.copyOf(chosen);
    sinceChange = 0;
    return playing;
  }

  private void keepNear(Contribution member, double now) {
    if (member.seconds() > 0) {
      member.clock = Math.max(now - TURN, Math.min(now + TURN / shareOf(member), member.clock));
    }
  }

  /** A member with a small share joins late, since its start costs time and memory. */
  private double due(Contribution member) {
    return member.seconds() > 0 ? member.clock : trial * (1 / shareOf(member) - 1);
  }

  private double shareOf(Contribution member) {
    return shares.getOrDefault(member, LEAST_SHARE);
  }

  /** The most promising first. */
  public List<Contribution> ranked(List<Contribution> members, Standing standing) {
    Map<Contribution, Double> scores = new HashMap<>();
    members.forEach(member -> scores.put(member, score(member, members, standing)));
    return members.stream().sorted(Comparator.comparing(scores::get).reversed()).toList();
  }

  private void share(List<Contribution> ranked, int cores, Standing standing) {
    int free = cores;
    double reserve = Double.isNaN(standing.objective()) ? RESERVE_WITHOUT_SOLUTION : FIRST_RESERVE;
    for (Contribution member : ranked) {
      boolean onTrial = member.seconds() < trial && member.place().promise() > 0.8;
      if (free > 0 || onTrial) {
        shares.put(member, 1.0);
      } else if (judgesByProgress) {
        double promise = Math.min(1, 2 * member.place().promise());
        shares.put(member, Math.max(LEAST_SHARE, reserve * promise));
        reserve *= NEXT_RESERVE;
      } else {
        shares.put(member, member.place().promise());
      }
      free -= member.place().threads();
    }
  }

  private double score(Contribution member, List<Contribution> members, Standing standing) {
    double promise = member.place().promise();
    if (!judgesByProgress) {
      return promise;
    } else if (!member.place().proves()) {
      double finding = member.solutions() > 0 ? FOR_BEST_SOLUTION : 1;
      double patience = trial + PATIENCE_OF_NEIGHBOURHOODS + (member.seconds() - member.fruitless());
      return promise * Math.min(finding, 0.9 / promise) * fading(member.fruitless() / patience);
    }
    return promise
        * (member == standing.bestProver() ? FOR_BEST_SOLUTION : 1)
        * strength(member, members, standing.objective())
        * fading(member.fruitless() / (PATIENCE + member.seconds() - member.fruitless()));
  }

  private static double fading(double patienceUsed) {
    return 1 / (1 + patienceUsed * patienceUsed);
  }

  /** How its bound compares with the best that any member had after as much work, from 0 to 1. */
  private double strength(Contribution member, List<Contribution> members, double objective) {
    double worked = member.seconds();
    double own = member.boundAt(worked);
    double best = members.stream().mapToDouble(m -> m.boundAt(worked)).max().orElse(own);
    if (worked < trial || own >= best) {
      return 1;
    } else if (own == Double.NEGATIVE_INFINITY) {
      return 0.6;
    }
    double ratio = (objective - best) / (objective - own);
    return Double.isNaN(ratio) ? 1 : Math.max(0.15, ratio * ratio * ratio);
  }
}
