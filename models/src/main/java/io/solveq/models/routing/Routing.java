package io.solveq.models.routing;

import io.solveq.modeling.Description;
import io.solveq.modeling.FileType;
import io.solveq.modeling.Formulation;
import io.solveq.modeling.Model;
import io.solveq.modeling.Table;
import io.solveq.modeling.TextFile;
import io.solveq.modeling.Values;
import io.solveq.modeling.View;
import io.solveq.models.routing.files.SolomonFile;
import io.solveq.models.routing.files.VrplibFile;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.random.RandomGenerator;

@Description("Serve stops with vehicles, within their capacities, time windows and shifts")
public final class Routing implements Model<Deliveries, Dispatch, RoutePlan> {
  @Override
  public String name() {
    return "routing";
  }

  @Override
  public Dispatch formulate(Formulation f, Deliveries data) {
    return new Dispatch(data);
  }

  @Override
  public RoutePlan solution(Deliveries data, Dispatch dispatch, Values values) {
    Dispatch.Built built = dispatch.built();
    PlanAudit audit = new PlanAudit(built.map(), built.variables().read(values));
    List<RoutePlan.LeftOut> leftOut =
        audit
            .unserved()
            .mapToObj(
                stop ->
                    new RoutePlan.LeftOut(
                        built.map().name(stop), built.obstacles().to(stop).orElse(null)))
            .toList();
    return new RoutePlan(
        audit.cost(),
        audit.distance(),
        audit.routes.size(),
        audit.longestWork(),
        built.map().rounding,
        audit.routes,
        leftOut);
  }

  @Override
  public String text(Deliveries data, RoutePlan plan) {
    return PlanPictures.text(plan);
  }

  @Override
  public List<Table> tables(Deliveries data, RoutePlan plan) {
    return PlanPictures.tables(data, plan);
  }

  @Override
  public List<View> views(Deliveries data, RoutePlan plan) {
    return List.of(PlanPictures.map(data, plan), PlanPictures.timeline(plan));
  }

  @Override
  public Optional<Deliveries> parse(TextFile file) {
    if (file.is(VrplibFile.TYPE)) {
      return Optional.of(file.validated(VrplibFile.read(file)));
    }
    return file.is(SolomonFile.TYPE)
        ? Optional.of(file.validated(SolomonFile.read(file)))
        : Optional.empty();
  }

  @Override
  public List<FileType> fileTypes() {
    return List.of(VrplibFile.TYPE, SolomonFile.TYPE);
  }

  @Override
  public Deliveries example() {
    return generate(new Random(1), 8);
  }

  /** A day in minutes, on a plane of 100 km. Every stop can be served by a van of its own. */
  @Override
  public Deliveries generate(RandomGenerator random, int size) {
    List<Deliveries.Stop> stops = new ArrayList<>();
    for (int i = 1; i <= size; i++) {
      double opens = 480 + 60 * random.nextInt(6);
      stops.add(
          new Deliveries.Stop(
              "stop " + i,
              (double) random.nextInt(101),
              (double) random.nextInt(101),
              null,
              null,
              List.of(5.0 + random.nextInt(30)),
              10,
              opens,
              opens + 180,
              i % 8 == 0 ? 40.0 : null,
              null));
    }
    return new Deliveries(
        stops,
        List.of(new Deliveries.Depot("yard", 50.0, 50.0, null, null)),
        List.of(
            new Deliveries.Vehicle("van", null, "yard", null, List.of(100.0), 480, 1080.0, 50, 1)),
        List.of("kg"),
        null,
        null,
        1.0,
        Rounding.WHOLE);
  }
}
