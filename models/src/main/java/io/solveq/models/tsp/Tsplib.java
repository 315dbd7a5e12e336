package io.solveq.models.tsp;

import io.solveq.modeling.FileType;
import io.solveq.modeling.TextFile;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads TSPLIB's symmetric and asymmetric tour problems. */
final class Tsplib {
  private static final Pattern MARK =
      Pattern.compile("(?i)EDGE_WEIGHT_TYPE\\s*[:\\s].*|(NODE_COORD|EDGE_WEIGHT)_SECTION\\s*:?");
  static final FileType TYPE =
      new FileType(
          "tsplib",
          "TSPLIB",
          List.of("tsp", "atsp"),
          start -> start.lines().stream().anyMatch(MARK.asMatchPredicate()));

  private final TextFile file;
  private final TsplibWords words;
  private final TsplibProblem problem = new TsplibProblem();
  private @Nullable MatrixLayout layout;
  private boolean explicit;
  private boolean adjacencyLists;
  private boolean threeCoordinates;

  private Tsplib(TextFile file) {
    this.file = file;
    words = new TsplibWords(file);
  }

  static TsplibProblem read(TextFile file) {
    return new Tsplib(file).read();
  }

  private TsplibProblem read() {
    words.readParts(this::readPart);
    if (explicit
        ? problem.weights == null
        : problem.metric == null || problem.coordinates == null) {
      throw words.refuse(
          "there are no distances. Give EDGE_WEIGHT_TYPE, and NODE_COORD_SECTION or, for EXPLICIT,"
              + " EDGE_WEIGHT_SECTION.");
    }
    checkSymmetry();
    return problem;
  }

  private void readPart(String keyword) {
    switch (keyword) {
      case "NAME", "COMMENT", "DISPLAY_DATA_TYPE" -> words.value();
      case "TYPE" -> problem.symmetric = words.oneOf(List.of("TSP", "ATSP")).equals("TSP");
      case "DIMENSION" -> readDimension();
      case "EDGE_WEIGHT_TYPE" -> {
        String type = words.oneOf(namesAnd("EXPLICIT", Metric.values()));
        explicit = type.equals("EXPLICIT");
        problem.metric = explicit ? null : Metric.valueOf(type);
      }
      case "EDGE_WEIGHT_FORMAT" -> {
        String format = words.oneOf(namesAnd("FUNCTION", MatrixLayout.values()));
        layout = format.equals("FUNCTION") ? null : MatrixLayout.valueOf(format);
      }
      case "EDGE_DATA_FORMAT" ->
          adjacencyLists = words.oneOf(List.of("EDGE_LIST", "ADJ_LIST")).equals("ADJ_LIST");
      case "NODE_COORD_TYPE" ->
          threeCoordinates =
              words
                  .oneOf(List.of("TWOD_COORDS", "THREED_COORDS", "NO_COORDS"))
                  .equals("THREED_COORDS");
      case "NODE_COORD_SECTION" -> problem.coordinates = readPoints(dimensions());
      case "DISPLAY_DATA_SECTION" -> problem.display = readPoints(2);
      case "EDGE_WEIGHT_SECTION" -> problem.weights = readWeights();
      case "FIXED_EDGES_SECTION", "FIXED_EDGES" -> readEdges(false, this::fix);
      case "EDGE_DATA_SECTION" -> {
        problem.roads = new BitSet();
        readEdges(adjacencyLists, problem::addRoad);
      }
      default ->
          throw words.refuse(
              TsplibWords.quote(keyword)
                  + " is not a keyword of a TSP or ATSP file. If it is data, check DIMENSION.");
    }
  }

  private static List<String> namesAnd(String other, Enum<?>[] constants) {
    return Stream.concat(Stream.of(other), Arrays.stream(constants).map(Enum::name)).toList();
  }

  private void readDimension() {
    String value = words.value();
    if (!value.matches("\\d{1,9}") || Integer.parseInt(value) == 0) {
      throw words.refuse(
          "DIMENSION is " + TsplibWords.quote(value) + ", but must count the nodes.");
    }
    problem.size = Integer.parseInt(value);
    if (problem.size < 2 || problem.size > Territory.MOST_NODES) {
      throw file.fault(
          "DIMENSION is %d, but a tour takes 2 to %d nodes"
              .formatted(problem.size, Territory.MOST_NODES));
    }
  }

  private int dimensions() {
    if (problem.metric == null && !explicit) {
      throw words.refuse("EDGE_WEIGHT_TYPE must come before the coordinates.");
    }
    return problem.metric != null ? problem.metric.dimensions : threeCoordinates ? 3 : 2;
  }

  /** Refuses a DIMENSION that the file is too short for, before memory is allocated for it. */
  private void expectNumbers(long count) {
    if (problem.size == 0) {
      throw words.refuse("DIMENSION must come before the data.");
    }

    if (count > words.length()) {
      throw words.refuse("the file is too short for a DIMENSION of " + problem.size + ".");
    }
  }

  private double[][] readPoints(int dimensions) {
    expectNumbers(3L * problem.size);
    double[][] points = new double[problem.size][];
    for (int i = 0; i < problem.size; i++) {
      int node = node(words.number("node " + (i + 1) + " of " + problem.size));
      if (points[node] != null) {
        throw words.refuse("node " + (node + 1) + " appears twice.");
      }
      points[node] = new double[3];
      for (int axis = 0; axis < dimensions; axis++) {
        points[node][axis] = words.number("a coordinate");
      }
      words.expectLineEnd("follows the " + dimensions + " coordinates of this EDGE_WEIGHT_TYPE.");
    }
    return points;
  }

  private double[][] readWeights() {
    if (!explicit || layout == null) {
      throw words.refuse(
          "EDGE_WEIGHT_TYPE: EXPLICIT and EDGE_WEIGHT_FORMAT must come before this.");
    }
    MatrixLayout listed = layout;
    expectNumbers((long) problem.size * (problem.size - 1) / 2);
    return listed.read(words, problem.size);
  }

  /** A section ends with -1, and so does each of its adjacency lists. */
  private void readEdges(boolean lists, BiConsumer<Integer, Integer> edges) {
    expectNumbers(0);
    for (double from = nodeOrEnd(); from != -1; from = nodeOrEnd()) {
      if (!lists) {
        edges.accept(node(from), node(words.number("a node")));
      }
      for (double to = lists ? nodeOrEnd() : -1; to != -1; to = nodeOrEnd()) {
        edges.accept(node(from), node(to));
      }
    }
  }

  /** Far more fixed edges than a tour can have would only use up memory. */
  private void fix(int from, int to) {
    if (problem.fixedEdges.size() > 10 * Territory.MOST_NODES) {
      throw words.refuse("a tour has only " + problem.size + " edges. Fix fewer.");
    }
    problem.fixedEdges.add(List.of(from, to));
  }

  private double nodeOrEnd() {
    return words.number("a node or -1");
  }

  private int node(double number) {
    if (number != Math.rint(number) || number < 1 || number > problem.size) {
      throw words.refuse("this is not a node. Number them from 1 to " + problem.size + ".");
    }
    return (int) number - 1;
  }

  private void checkSymmetry() {
    double[][] weights = problem.weights;
    for (int row = 0; weights != null && problem.symmetric && row < problem.size; row++) {
      for (int column = 0; column < row; column++) {
        if (weights[row][column] != weights[column][row]) {
          throw file.fault(
              "the two ways between nodes %s and %s differ in weight. Correct one, or write TYPE: ATSP."
                  .formatted(column + 1, row + 1));
        }
      }
    }
  }
}
