package io.solveq.models.budget;

import io.solveq.modeling.Description;
import io.solveq.modeling.Expr;
import io.solveq.modeling.Formulation;
import io.solveq.modeling.Model;
import io.solveq.modeling.Objective;
import io.solveq.modeling.Point;
import io.solveq.modeling.Values;
import io.solveq.modeling.Variables;
import io.solveq.modeling.View;
import io.solveq.models.budget.Campaign.Channel;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

@Description("Share a budget between channels with diminishing returns")
public final class Budget implements Model<Campaign, Variables<Channel>, Budget.Allocation> {
  private static final Objective RESPONSE =
      Objective.maximize("response", "What all channels return");
  private static final int CURVE_STEPS = 40;

  record Allocation(List<Share> channels, double response) {}

  record Share(String name, double spend, double response) {}

  @Override
  public String name() {
    return "budget";
  }

  @Override
  public Variables<Channel> formulate(Formulation f, Campaign campaign) {
    double budget = campaign.budget();
    Variables<Channel> spend =
        f.continuous("spend", campaign.channels())
            .bounded(0, 0)
            .describedAs("Spent on the channel");
    Variables<Channel> affordable = spend.where(channel -> channel.minSpend() <= budget);
    affordable.bounded(Channel::minSpend, channel -> budget);
    affordable.where(channel -> channel.minSpend() > 0).orZero();
    f.constraint("budget", spend.sum().le(budget)).describedAs("The spend fits the budget");
    f.optimize(RESPONSE, Expr.sum(campaign.channels(), c -> c.response(spend.get(c))));
    ToDoubleFunction<Channel> start = WaterFilling.spend(campaign);
    campaign.channels().forEach(c -> f.hint(spend.get(c), start.applyAsDouble(c)));
    return spend;
  }

  @Override
  public Allocation solution(Campaign campaign, Variables<Channel> spend, Values values) {
    List<Share> shares = new ArrayList<>();
    for (Channel channel : campaign.channels()) {
      Expr spent = spend.get(channel);
      shares.add(new Share(channel.name(), values.of(spent), values.of(channel.response(spent))));
    }
    return new Allocation(shares, values.of(RESPONSE));
  }

  @Override
  public List<View> views(Campaign campaign, Allocation allocation) {
    List<View.Curve> curves = new ArrayList<>();
    for (int i = 0; i < campaign.channels().size(); i++) {
      Channel channel = campaign.channels().get(i);
      Share share = allocation.channels.get(i);
      List<Point> points =
          IntStream.rangeClosed(0, CURVE_STEPS)
              .mapToDouble(step -> campaign.budget() * step / CURVE_STEPS)
              .mapToObj(x -> new Point(x, channel.scale() * Math.log1p(x / channel.saturation())))
              .toList();
      curves.add(
          new View.Curve(share.name, points, List.of(new Point(share.spend, share.response))));
    }
    return List.of(new View.Curves("What each channel returns", "spend", "response", curves));
  }

  @Override
  public Campaign example() {
    return new Campaign(
        100,
        List.of(
            new Channel("search", 100, 10, 0),
            new Channel("social", 60, 20, 0),
            new Channel("television", 200, 100, 0),
            new Channel("print", 10, 50, 0)));
  }

  @Override
  public Campaign generate(RandomGenerator random, int size) {
    List<Channel> channels = new ArrayList<>();
    for (int i = 1; i <= size; i++) {
      int least = random.nextInt(3) == 0 ? random.nextInt(5, 26) : 0;
      channels.add(
          new Channel("channel " + i, random.nextInt(10, 200), random.nextInt(10, 100), least));
    }
    return new Campaign(25.0 * size, channels);
  }
}
