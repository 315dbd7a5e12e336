package io.solveq.models.transport;

import io.solveq.modeling.Description;
import io.solveq.modeling.Faults;
import io.solveq.modeling.Key;
import io.solveq.modeling.SameUnit;
import io.solveq.modeling.Validated;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotEmpty;
import jakarta.validation.constraints.PositiveOrZero;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** Places that have goods, places that want them, and the lanes between. */
public record Network(
    @NotEmpty List<Source> sources,
    @NotEmpty List<Sink> sinks,
    @Description("Goods move only along these") @NotEmpty List<Lane> lanes)
    implements Validated {

  public record Source(
      @Key @NotBlank String name,
      @Description("The most it sends") @SameUnit("amount") @PositiveOrZero double supply) {}

  public record Sink(
      @Key @NotBlank String name,
      @Description("The least it gets") @SameUnit("amount") @PositiveOrZero double demand) {}

  public record Lane(
      @Key @Description("A source") String from,
      @Key @Description("A sink") String to,
      @Description("Of one unit") @SameUnit(value = "money", per = "amount") double cost) {}

  @Override
  public void validate(Faults faults) {
    faults.at("sources").requireUnique(sources, "name", Source::name);
    faults.at("sinks").requireUnique(sinks, "name", Sink::name);
    faults.at("lanes").requireUnique(lanes, "to", lane -> List.of(lane.from, lane.to));
    Set<String> sourceNames = sources.stream().map(Source::name).collect(Collectors.toSet());
    Set<String> sinkNames = sinks.stream().map(Sink::name).collect(Collectors.toSet());
    for (int i = 0; i < lanes.size(); i++) {
      faults.at("lanes", i, "from").requireKnown(lanes.get(i).from, sourceNames, "a source");
      faults.at("lanes", i, "to").requireKnown(lanes.get(i).to, sinkNames, "a sink");
    }
  }
}
