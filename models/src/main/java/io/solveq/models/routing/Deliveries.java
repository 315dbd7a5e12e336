package io.solveq.models.routing;

import io.solveq.modeling.Alias;
import io.solveq.modeling.Default;
import io.solveq.modeling.Description;
import io.solveq.modeling.Faults;
import io.solveq.modeling.OneOrMany;
import io.solveq.modeling.SameUnit;
import io.solveq.modeling.Validated;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotEmpty;
import jakarta.validation.constraints.Positive;
import jakarta.validation.constraints.PositiveOrZero;
import jakarta.validation.constraints.Size;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

@Description("Stops to serve, with vehicles from depots. Numbers count to six decimals")
public record Deliveries(
    @NotEmpty @Size(max = Deliveries.MOST_STOPS) List<Stop> stops,
    @NotEmpty @Size(max = 1000) List<Depot> depots,
    @Description("The types of vehicle") @NotEmpty @Size(max = 1000) List<Vehicle> vehicles,
    @Description("What the numbers of a demand or a capacity stand for, such as kg")
        @Default("[]")
        @OneOrMany
        List<String> units,
    @Description("From each stop and depot to every other, in place of coordinates")
        @SameUnit(DISTANCE)
        @Nullable Map<String, Map<String, @PositiveOrZero @Max(MOST) Double>> distances,
    @Description("Travel times likewise, in place of a speed") @SameUnit(TIME)
        @Nullable Map<String, Map<String, @PositiveOrZero @Max(MOST) Double>> durations,
    @Description("Distance per unit of time. By default 1; with latitudes, km per unit of time")
        @SameUnit(value = DISTANCE, per = TIME)
        @Positive
        @Nullable Double speed,
    @Description("Of each distance and travel time. By default thousandths, and none in a matrix")
        @Nullable Rounding rounding)
    implements Validated {
  public static final int MOST_STOPS = 10_000;

  /** Up to here, a double holds six decimals exactly. */
  static final long MOST = 4_000_000_000L;

  static final String TIME = "time";
  static final String DISTANCE = "distance";
  static final String MONEY = "money";

  /** A stop or a depot. */
  interface Site {
    String name();

    @Nullable Double x();

    @Nullable Double y();

    @Nullable Double latitude();

    @Nullable Double longitude();
  }

  public record Stop(
      @NotBlank String name,
      @SameUnit(DISTANCE) @Nullable Double x,
      @SameUnit(DISTANCE) @Nullable Double y,
      @Alias("lat") @SameUnit(value = DISTANCE, implies = "km") @Min(-90) @Max(90)
          @Nullable Double latitude,
      @Alias({"lon", "lng"}) @Min(-180) @Max(180) @Nullable Double longitude,
      @Description(
              "One number for each unit. It comes from the depot, unless there is a deliver_to")
          @Default("[]")
          @OneOrMany
          @SameUnit("units")
          List<@PositiveOrZero @Max(MOST) Double> demand,
      @Description("How long the visit takes")
          @SameUnit(TIME)
          @Alias("service")
          @Default("0")
          @PositiveOrZero
          @Max(MOST)
          double serviceTime,
      @Description("When service may begin")
          @SameUnit(TIME)
          @Alias("ready_time")
          @Default("0")
          @PositiveOrZero
          @Max(MOST)
          double earliest,
      @Description("When service must have begun")
          @SameUnit(TIME)
          @Alias({"due_date", "due", "deadline"})
          @PositiveOrZero
          @Max(MOST)
          @Nullable Double latest,
      @Description("With a prize, the stop may be left out, and that costs the prize")
          @SameUnit(MONEY)
          @PositiveOrZero
          @Max(MOST)
          @Nullable Double prize,
      @Description(
              "Makes this a pickup of its demand, which the same vehicle then takes to that stop")
          @Nullable String deliverTo)
      implements Site {}

  public record Depot(
      @NotBlank String name,
      @SameUnit(DISTANCE) @Nullable Double x,
      @SameUnit(DISTANCE) @Nullable Double y,
      @Alias("lat") @Min(-90) @Max(90) @Nullable Double latitude,
      @Alias({"lon", "lng"}) @Min(-180) @Max(180) @Nullable Double longitude)
      implements Site {}

  public record Vehicle(
      @NotBlank String name,
      @Description("How many there are. By default as many as are needed") @PositiveOrZero
          @Nullable Integer count,
      @Description("Where it starts. With one depot it may be left out") @Nullable String depot,
      @Description("Where it ends. By default where it starts") @Nullable String endDepot,
      @Description("One number for each unit. By default there is no limit")
          @Default("[]")
          @OneOrMany
          @SameUnit("units")
          List<@PositiveOrZero @Max(MOST) Double> capacity,
      @Description("When it may leave") @SameUnit(TIME) @Default("0") @PositiveOrZero @Max(MOST)
          double shiftStart,
      @Description("When it must be back") @SameUnit(TIME) @PositiveOrZero @Max(MOST)
          @Nullable Double shiftEnd,
      @Description("For each one that is used")
          @SameUnit(MONEY)
          @Default("0")
          @PositiveOrZero
          @Max(MOST)
          double fixedCost,
      @SameUnit(value = MONEY, per = DISTANCE) @Default("1") @PositiveOrZero @Max(MOST)
          double costPerDistance) {}

  /** The stops, and then the depots. */
  List<Site> sites() {
    return Stream.<Site>concat(stops.stream(), depots.stream()).toList();
  }

  int unitCount() {
    Stream<List<Double>> amounts =
        Stream.concat(vehicles.stream().map(Vehicle::capacity), stops.stream().map(Stop::demand));
    return units.isEmpty()
        ? amounts.mapToInt(List::size).filter(size -> size > 0).findFirst().orElse(0)
        : units.size();
  }

  /** Whether any time limits what can be done. */
  boolean hasDeadlines() {
    return stops.stream().anyMatch(stop -> stop.latest != null)
        || vehicles.stream().anyMatch(vehicle -> vehicle.shiftEnd != null);
  }

  @Override
  public void validate(Faults faults) {
    new DeliveryRules(this, faults).check();
  }
}
