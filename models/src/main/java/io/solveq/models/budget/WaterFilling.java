package io.solveq.models.budget;

import io.solveq.models.budget.Campaign.Channel;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.function.ToDoubleFunction;

/**
 * The spend at which every used channel's next unit returns the same. It is the optimum unless a
 * least spend gets in the way. The objective is so flat there that a solver, which stops within its
 * tolerance, would by itself get only four digits of the spend right.
 */
final class WaterFilling {
  private WaterFilling() {}

  /** Drops the channel that is furthest below its least spend, until none is. */
  static ToDoubleFunction<Channel> spend(Campaign campaign) {
    Set<Channel> used = new LinkedHashSet<>(campaign.channels());
    used.removeIf(channel -> channel.scale() == 0);
    while (!used.isEmpty()) {
      double level =
          (campaign.budget() + used.stream().mapToDouble(Channel::saturation).sum())
              / used.stream().mapToDouble(Channel::scale).sum();
      ToDoubleFunction<Channel> share = channel -> level * channel.scale() - channel.saturation();
      Channel poorest =
          Collections.min(
              used, Comparator.comparingDouble(c -> share.applyAsDouble(c) - c.minSpend()));
      if (share.applyAsDouble(poorest) >= poorest.minSpend()) {
        return channel -> used.contains(channel) ? share.applyAsDouble(channel) : 0;
      }
      used.remove(poorest);
    }
    return channel -> 0;
  }
}
