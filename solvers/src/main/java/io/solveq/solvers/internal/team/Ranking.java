package io.solveq.solvers.internal.team;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Which members deserve a core. A search's progress says little of when it will end, and each
 * change of lead wastes work, so a member loses its rank only on clear evidence.
 */
final class Ranking {
  /** For a complete search that has found no solution, where another has. */
  private static final double WITHOUT_SOLUTION = 0.7;

  private static final double WITHOUT_BOUND = 0.75;

  /** Gaps that are this near in size count as alike. */
  private static final double ALIKE = 0.8;

  private static final double WEAKEST = 0.15;

  /** A complete search may have no news for so many seconds, and for as long again as it had. */
  private static final double PATIENCE = 10;

  private static final double TRIALS_FOR_NEIGHBOURHOODS = 3;
  private static final double WHILE_NEIGHBOURHOODS_PAY = 0.9;

  private final List<Contribution> members;
  private final double objective;
  private final double trial;

  private Ranking(List<Contribution> members, double objective, double trial) {
    this.members = members;
    this.objective = objective;
    this.trial = trial;
  }

  /** The most promising first, which is a complete search if there is one. */
  static List<Contribution> of(List<Contribution> members, double objective, double trial) {
    Ranking ranking = new Ranking(members, objective, trial);
    Map<Contribution, Double> scores = new HashMap<>();
    members.forEach(member -> scores.put(member, ranking.score(member)));
    List<Contribution> ranked = new ArrayList<>(members);
    ranked.sort(Comparator.comparing(scores::get).reversed());
    ranked.stream()
        .filter(member -> member.place().proves())
        .findFirst()
        .ifPresent(lead -> Collections.rotate(ranked.subList(0, ranked.indexOf(lead) + 1), 1));
    return ranked;
  }

  private double score(Contribution member) {
    double promise = member.place().promise();
    double withNews = member.seconds() - member.fruitless();
    if (!member.place().proves()) {
      return (member.solutions() > 0 ? WHILE_NEIGHBOURHOODS_PAY : promise)
          * fading(member.fruitless(), TRIALS_FOR_NEIGHBOURHOODS * trial + withNews);
    }
    boolean outdone =
        member.seconds() > trial
            && member.solutions() == 0
            && members.stream().anyMatch(other -> other.place().proves() && other.solutions() > 0);
    return promise
        * (outdone ? WITHOUT_SOLUTION : 1)
        * strength(member)
        * fading(member.fruitless(), PATIENCE + withNews);
  }

  private static double fading(double fruitless, double patience) {
    return Math.pow(Math.min(1, patience / fruitless), 2);
  }

  /** How its bound compares with the best that any member had after as much work, from 0 to 1. */
  private double strength(Contribution member) {
    double worked = member.seconds();
    double own = member.boundAt(worked);
    double best = members.stream().mapToDouble(other -> other.boundAt(worked)).max().orElse(own);
    if (worked < trial || own >= best) {
      return 1;
    } else if (own == Double.NEGATIVE_INFINITY) {
      return WITHOUT_BOUND;
    }
    double ratio = (objective - best) / (objective - own) / ALIKE;
    return ratio < 1 ? Math.max(WEAKEST, ratio * ratio * ratio) : 1;
  }
}
