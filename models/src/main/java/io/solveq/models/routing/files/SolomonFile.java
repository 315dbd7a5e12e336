package io.solveq.models.routing.files;

import io.solveq.modeling.FileType;
import io.solveq.modeling.TextFile;
import io.solveq.models.routing.Deliveries;
import io.solveq.models.routing.Rounding;
import io.solveq.models.tsp.TsplibWords;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Reads the layout of Solomon's problems with time windows. The first node is the depot. */
public final class SolomonFile {
  public static final FileType TYPE =
      new FileType(
          "solomon",
          "Solomon",
          List.of(),
          start ->
              start.lines().stream()
                  .limit(4)
                  .anyMatch(line -> line.matches("(?i)NUMBER\\s+CAPACITY")));

  private SolomonFile() {}

  public static Deliveries read(TextFile file) {
    TsplibWords words = new TsplibWords(file);
    String word = words.next();
    while (word != null && !word.equalsIgnoreCase("CAPACITY")) {
      word = words.next();
    }
    double count = words.number("the count of vehicles");
    if (count != (int) count) {
      throw words.refuse("the count of vehicles must be a whole number.");
    }
    double capacity = words.number("the capacity");
    word = words.next();
    while (word != null && Character.isLetter(word.charAt(0))) {
      word = words.next();
    }
    List<Deliveries.Stop> nodes = new ArrayList<>();
    for (; word != null; word = words.next()) {
      if (!word.matches("\\d{1,9}")) {
        throw words.refuse(TsplibWords.quote(word) + " stands where a customer's number belongs.");
      }
      double[] row =
          Stream.of("x", "y", "the demand", "the ready time", "the due date", "the service time")
              .mapToDouble(words::number)
              .toArray();
      words.expectLineEnd("follows the seven numbers of a customer.");
      nodes.add(
          new Deliveries.Stop(
              word,
              row[0],
              row[1],
              null,
              null,
              List.of(row[2]),
              row[5],
              row[3],
              row[4],
              null,
              null));
    }
    if (nodes.size() < 2) {
      throw words.refuse("there are no customers. List the depot, and then each customer.");
    }
    Deliveries.Stop depot = nodes.get(0);
    VrplibFile.warnOfWorkAtDepot(file, depot.name(), depot.demand().get(0), depot.serviceTime());
    return new Deliveries(
        nodes.subList(1, nodes.size()),
        List.of(new Deliveries.Depot(depot.name(), depot.x(), depot.y(), null, null)),
        List.of(
            new Deliveries.Vehicle(
                "vehicle",
                (int) count,
                depot.name(),
                null,
                List.of(capacity),
                depot.earliest(),
                depot.latest(),
                0,
                1)),
        List.of(),
        null,
        null,
        null,
        Rounding.DOWN_TO_TENTHS);
  }
}
