package io.solveq.models.hiking;

import io.solveq.modeling.Alias;
import io.solveq.modeling.Description;
import io.solveq.modeling.Faults;
import io.solveq.modeling.Key;
import io.solveq.modeling.Validated;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotEmpty;
import jakarta.validation.constraints.Positive;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

record TrailMap(
    @Description("The junction to start from") String origin,
    @Description("The junction to reach") String destination,
    @Description("One-way trails") @NotEmpty List<Trail> trails)
    implements Validated {

  record Trail(
      @Key @Alias("origin") @NotBlank String from,
      @Key @Alias("destination") @NotBlank String to,
      @Positive double distance,
      @Description("Negative downhill") @Alias("elevation_change_feet") double elevationChange) {
    double climb() {
      return Math.max(0, elevationChange);
    }
  }

  List<String> junctions() {
    return trails.stream().flatMap(t -> Stream.of(t.from, t.to)).distinct().toList();
  }

  List<String> path(List<Trail> walked) {
    return Stream.concat(Stream.of(origin), walked.stream().map(Trail::to)).toList();
  }

  int netDepartures(String junction) {
    return (junction.equals(origin) ? 1 : 0) - (junction.equals(destination) ? 1 : 0);
  }

  @Override
  public void validate(Faults faults) {
    Set<String> starts = trails.stream().map(Trail::from).collect(Collectors.toSet());
    Set<String> ends = trails.stream().map(Trail::to).collect(Collectors.toSet());
    faults.at("origin").requireKnown(origin, starts, "the start of any trail");
    faults.at("destination").requireKnown(destination, ends, "the end of any trail");
    Set<String> onward = new HashSet<>(starts);
    onward.add(destination);
    for (int i = 0; i < trails.size() && ends.contains(destination); i++) {
      String what = "the destination or the start of any trail";
      faults.at("trails", i, "to").requireKnown(trails.get(i).to, onward, what);
    }
  }
}
