package io.solveq.models.transport;

import io.solveq.modeling.Description;
import io.solveq.modeling.Formulation;
import io.solveq.modeling.Model;
import io.solveq.modeling.Parts;
import io.solveq.modeling.Table;
import io.solveq.modeling.Values;
import io.solveq.modeling.Variables;
import io.solveq.modeling.View;
import io.solveq.models.transport.Network.Lane;
import io.solveq.models.transport.Network.Sink;
import io.solveq.models.transport.Network.Source;
import io.solveq.models.transport.objectives.Cost;
import io.solveq.models.transport.variables.Ship;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

@Description("Ship goods from sources to sinks at the least cost")
public final class Transport implements Model<Network, Parts, Transport.Plan> {
  private static final int MOST_DRAWN = 100;

  record Plan(List<Shipment> shipments, double cost) {}

  record Shipment(String from, String to, double quantity, double cost) {}

  @Override
  public String name() {
    return "transport";
  }

  @Override
  public Parts formulate(Formulation f, Network network) {
    double supply = network.sources().stream().mapToDouble(Source::supply).sum();
    double demand = network.sinks().stream().mapToDouble(Sink::demand).sum();
    f.log("supply " + supply + ", demand " + demand);
    return f.assemble(network);
  }

  @Override
  public Plan solution(Network network, Parts parts, Values values) {
    Variables<Lane> ship = parts.get(Ship.class);
    List<Shipment> shipments = new ArrayList<>();
    for (Lane lane : values.nonzero(ship)) {
      double quantity = values.of(ship.get(lane));
      shipments.add(new Shipment(lane.from(), lane.to(), quantity, quantity * lane.cost()));
    }
    return new Plan(shipments, values.of(parts.get(Cost.class)));
  }

  @Override
  public List<View> views(Network network, Plan plan) {
    List<String> sources = network.sources().stream().map(Source::name).toList();
    List<String> sinks = network.sinks().stream().map(Sink::name).toList();
    if (Math.max(sources.size(), sinks.size()) > MOST_DRAWN) {
      return List.of(View.Grid.of(Table.of("Shipments", plan.shipments)));
    }
    List<List<@Nullable Double>> sent = new ArrayList<>();
    sources.forEach(source -> sent.add(Arrays.asList(new Double[sinks.size()])));
    network
        .lanes()
        .forEach(l -> sent.get(sources.indexOf(l.from())).set(sinks.indexOf(l.to()), 0.0));
    plan.shipments.forEach(
        s -> sent.get(sources.indexOf(s.from)).set(sinks.indexOf(s.to), s.quantity));
    return List.of(new View.HeatMap("Units on each lane", sources, sinks, sent, List.of()));
  }

  @Override
  public Network example() {
    return generate(new Random(1), 3);
  }

  /** Each source can serve two sinks alone, and has a lane to most others. */
  @Override
  public Network generate(RandomGenerator random, int size) {
    List<Source> sources =
        IntStream.rangeClosed(1, size)
            .mapToObj(i -> new Source("plant " + i, random.nextInt(200, 300)))
            .toList();
    List<Sink> sinks =
        IntStream.rangeClosed(1, 2 * size)
            .mapToObj(i -> new Sink("store " + i, random.nextInt(50, 101)))
            .toList();
    List<Lane> lanes = new ArrayList<>();
    for (int i = 0; i < sources.size(); i++) {
      for (int j = 0; j < sinks.size(); j++) {
        if (j / 2 == i || random.nextInt(4) > 0) {
          lanes.add(
              new Lane(sources.get(i).name(), sinks.get(j).name(), random.nextInt(4, 80) / 4.0));
        }
      }
    }
    return new Network(sources, sinks, lanes);
  }
}
