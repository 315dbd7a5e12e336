package io.solveq.models.routing.files;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.solveq.modeling.FileType;
import io.solveq.modeling.TextFile;
import io.solveq.models.routing.Deliveries;
import io.solveq.models.routing.Rounding;
import io.solveq.models.tsp.MatrixLayout;
import io.solveq.models.tsp.TsplibWords;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads VRPLIB's problems with capacities and time windows. Nodes are named by their numbers. */
public final class VrplibFile {
  private static final Pattern MARK =
      Pattern.compile("(?i)(TYPE\\s*:?\\s*\\w*VRP\\w*|CAPACITY\\s*:\\s*\\d.*)");
  private static final Pattern SECTION = Pattern.compile("(?i)(DIMENSION|EDGE_WEIGHT_TYPE)\\b.*");

  public static final FileType TYPE =
      new FileType(
          "vrplib",
          "VRPLIB",
          List.of("vrp"),
          start ->
              Stream.of(MARK, SECTION)
                  .allMatch(mark -> start.lines().stream().anyMatch(mark.asMatchPredicate())));

  private final TextFile file;
  private final TsplibWords words;
  private final Map<String, double[][]> sections = new HashMap<>();
  private final Set<Integer> depots = new LinkedHashSet<>();
  private int size;
  private String metric = "";
  private MatrixLayout layout = MatrixLayout.FULL_MATRIX;
  private List<Double> capacity = List.of();
  private @Nullable Integer vehicles;
  private double service;

  private VrplibFile(TextFile file) {
    this.file = file;
    words = new TsplibWords(file);
  }

  public static Deliveries read(TextFile file) {
    return new VrplibFile(file).read();
  }

  private Deliveries read() {
    words.readParts(this::readPart);
    for (String needed :
        List.of(
            "EDGE_WEIGHT_TYPE",
            metric.equals("EXPLICIT") ? "EDGE_WEIGHT_SECTION" : "NODE_COORD_SECTION",
            "CAPACITY",
            "DEMAND_SECTION",
            "DEPOT_SECTION")) {
      if (!words.hasSeen(needed)) {
        throw words.refuse("there is no " + needed + ". The file may be cut short.");
      }
    }
    if (depots.isEmpty() || (depots.size() > 1 && vehicles != null)) {
      throw words.refuse(
          "DEPOT_SECTION must list one depot, or several if there is no VEHICLES. For more, send JSON or tables.");
    }
    return instance();
  }

  private void readPart(String keyword) {
    switch (keyword) {
      case "NAME", "COMMENT", "DISPLAY_DATA_TYPE" -> words.value();
      case "TYPE" ->
          words.oneOf(List.of("CVRP", "ACVRP", "VRP", "VRPTW", "CVRPTW", "MDVRP", "MDVRPTW"));
      case "NODE_COORD_TYPE" -> words.oneOf(List.of("TWOD_COORDS", "NO_COORDS"));
      case "DIMENSION" -> size = whole("the count of nodes", 2, Deliveries.MOST_STOPS + 1);
      case "VEHICLES" -> vehicles = whole("the count of vehicles", 1, Integer.MAX_VALUE);
      case "CAPACITY" -> capacity = List.of(words.number("the capacity"));
      case "SERVICE_TIME" -> service = words.number("the service time");
      case "EDGE_WEIGHT_TYPE" ->
          metric = words.oneOf(List.of("EUC_2D", "CEIL_2D", "EXACT_2D", "EXPLICIT"));
      case "EDGE_WEIGHT_FORMAT" -> {
        String format =
            words.oneOf(
                Stream.concat(
                        Stream.of("FUNCTION"), Stream.of(MatrixLayout.values()).map(Enum::name))
                    .toList());
        layout = format.equals("FUNCTION") ? layout : MatrixLayout.valueOf(format);
      }
      case "NODE_COORD_SECTION", "DISPLAY_DATA_SECTION", "TIME_WINDOW_SECTION" ->
          sections.put(keyword, readRows(2));
      case "DEMAND_SECTION", "SERVICE_TIME_SECTION" -> sections.put(keyword, readRows(1));
      case "EDGE_WEIGHT_SECTION" -> {
        if (!metric.equals("EXPLICIT")
            || !words.hasSeen("EDGE_WEIGHT_FORMAT")
            || (long) nodes() * (size - 1) > words.length()) {
          throw words.refuse(
              "EDGE_WEIGHT_TYPE: EXPLICIT and EDGE_WEIGHT_FORMAT must come before this, and a weight for each pair after it.");
        }
        sections.put(keyword, layout.read(words, size));
      }
      case "DEPOT_SECTION" -> {
        for (int node = whole("a depot or -1", -1, nodes());
            node != -1;
            node = whole("a depot or -1", -1, size)) {
          if (node == 0 || !depots.add(node - 1)) {
            throw words.refuse("this is no further node. Number them from 1 to " + size + ".");
          }
        }
      }
      default ->
          throw words.refuse(
              TsplibWords.quote(keyword)
                  + " is not supported in a VRPLIB file. If it is data, check DIMENSION. For other features, send JSON or tables.");
    }
  }

  private int nodes() {
    if (size == 0) {
      throw words.refuse("DIMENSION must come before the data.");
    }
    return size;
  }

  private int whole(String what, int least, int most) {
    double number = words.number(what);
    if (number != Math.rint(number) || number < least || number > most) {
      throw words.refuse("%s must be a whole number from %s to %s.".formatted(what, least, most));
    }
    return (int) number;
  }

  private double[][] readRows(int width) {
    double[][] rows = new double[nodes()][];
    for (int i = 0; i < size; i++) {
      int node = whole("a node", 1, size) - 1;
      if (rows[node] != null) {
        throw words.refuse("node " + (node + 1) + " appears twice.");
      }
      rows[node] = DoubleStream.generate(() -> words.number("a number")).limit(width).toArray();
      words.expectLineEnd("follows the numbers that this section has for a node.");
    }
    return rows;
  }

  private @Nullable Double cell(String section, int node, int column) {
    double[][] rows = sections.get(section);
    return rows == null ? null : rows[node][column];
  }

  private Deliveries instance() {
    String points =
        words.hasSeen("NODE_COORD_SECTION") ? "NODE_COORD_SECTION" : "DISPLAY_DATA_SECTION";
    List<Deliveries.Stop> stops = new ArrayList<>();
    List<Deliveries.Depot> sites = new ArrayList<>();
    List<Deliveries.Vehicle> types = new ArrayList<>();
    for (int node = 0; node < size; node++) {
      String name = String.valueOf(node + 1);
      double opens = requireNonNullElse(cell("TIME_WINDOW_SECTION", node, 0), 0.0);
      Double closes = cell("TIME_WINDOW_SECTION", node, 1);
      if (depots.contains(node)) {
        warnOfWorkAtDepot(
            file,
            name,
            requireNonNull(cell("DEMAND_SECTION", node, 0)),
            requireNonNullElse(cell("SERVICE_TIME_SECTION", node, 0), 0.0));
        sites.add(
            new Deliveries.Depot(name, cell(points, node, 0), cell(points, node, 1), null, null));
        types.add(
            new Deliveries.Vehicle(
                depots.size() == 1 ? "vehicle" : "from " + name,
                vehicles,
                name,
                null,
                capacity,
                opens,
                closes,
                0,
                1));
      } else {
        stops.add(
            new Deliveries.Stop(
                name,
                cell(points, node, 0),
                cell(points, node, 1),
                null,
                null,
                List.of(requireNonNull(cell("DEMAND_SECTION", node, 0))),
                requireNonNullElse(cell("SERVICE_TIME_SECTION", node, 0), service),
                opens,
                closes,
                null,
                null));
      }
    }
    return new Deliveries(stops, sites, types, List.of(), distances(), null, null, rounding());
  }

  static void warnOfWorkAtDepot(TextFile file, String depot, double demand, double service) {
    if (demand != 0 || service != 0) {
      file.warn(
          "%s: the demand and the service time of the depot %s are ignored. For time to load, begin its time window later."
              .formatted(file.name(), depot));
    }
  }

  /** The sets with time windows follow the DIMACS challenge, and the others TSPLIB. */
  private Rounding rounding() {
    return switch (metric) {
      case "EUC_2D" ->
          words.hasSeen("TIME_WINDOW_SECTION") ? Rounding.DOWN_TO_TENTHS : Rounding.WHOLE;
      case "CEIL_2D" -> Rounding.UP_TO_WHOLE;
      default -> Rounding.MILLIONTHS;
    };
  }

  private @Nullable Map<String, Map<String, Double>> distances() {
    double[][] weights = sections.get("EDGE_WEIGHT_SECTION");
    if (weights == null) {
      return null;
    }
    List<String> names = IntStream.rangeClosed(1, size).mapToObj(String::valueOf).toList();
    Map<String, Map<String, Double>> matrix = new HashMap<>();
    for (int from = 0; from < size; from++) {
      Map<String, Double> row = matrix.computeIfAbsent(names.get(from), unused -> new HashMap<>());
      for (int to = 0; to < size; to++) {
        row.put(names.get(to), from == to ? 0 : weights[from][to]);
      }
    }
    return matrix;
  }
}
