package io.solveq.modeling.internal.formats.tsplib;

import io.solveq.modeling.internal.input.FileKinds;
import io.solveq.modeling.internal.input.InputFile;
import io.solveq.modeling.internal.input.InputFiles;
import io.solveq.modeling.internal.input.Limits;
import io.solveq.modeling.internal.input.Refusals;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads TSPLIB's symmetric and asymmetric tour problems. */
public final class Tsplib {
  private final InputFile file;
  private final TsplibWords words;
  private final TsplibProblem problem = new TsplibProblem();
  private final Set<String> seen = new HashSet<>();
  private @Nullable MatrixLayout layout;
  private boolean explicit;
  private boolean adjacencyLists;
  private boolean threeCoordinates;

  private Tsplib(InputFile file, BufferedReader text) {
    this.file = file;
    words = new TsplibWords(file.name(), text);
  }

  public static boolean looksLike(InputFile file) {
    return FileKinds.formatOf(file).equals(Optional.of(FileKinds.Format.TSPLIB));
  }

  public static TsplibProblem read(InputFile file) {
    Limits.current().checkDocumentSize(file);
    // Only a comment or the title can be other than ASCII, so a wrong guess changes no answer.
    try (BufferedReader text = new BufferedReader(InputFiles.text(file, warning -> {}))) {
      return new Tsplib(file, text).read();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private TsplibProblem read() throws IOException {
    String word = words.next();
    for (; word != null && !word.equalsIgnoreCase("EOF"); word = words.next()) {
      String keyword = word.toUpperCase(Locale.ROOT);
      if (!keyword.equals("COMMENT") && !seen.add(keyword)) {
        throw words.refuse(keyword + " appears twice. Keep one of them.");
      }
      readPart(keyword);
    }
    if (word == null) {
      problem.warnings.add(file.name() + ": it does not end with EOF. Is its last number whole?");
    } else if (words.next() != null) {
      throw words.refuse("there is more after EOF. Send one problem in a file.");
    }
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

  private void readPart(String keyword) throws IOException {
    switch (keyword) {
      case "NAME", "COMMENT", "DISPLAY_DATA_TYPE" -> words.value();
      case "TYPE" -> problem.symmetric = oneOf(List.of("TSP", "ATSP")).equals("TSP");
      case "DIMENSION" -> readDimension();
      case "EDGE_WEIGHT_TYPE" -> {
        String type = oneOf(namesAnd("EXPLICIT", Metric.values()));
        explicit = type.equals("EXPLICIT");
        problem.metric = explicit ? null : Metric.valueOf(type);
      }
      case "EDGE_WEIGHT_FORMAT" -> {
        String format = oneOf(namesAnd("FUNCTION", MatrixLayout.values()));
        layout = format.equals("FUNCTION") ? null : MatrixLayout.valueOf(format);
      }
      case "EDGE_DATA_FORMAT" ->
          adjacencyLists = oneOf(List.of("EDGE_LIST", "ADJ_LIST")).equals("ADJ_LIST");
      case "NODE_COORD_TYPE" ->
          threeCoordinates =
              oneOf(List.of("TWOD_COORDS", "THREED_COORDS", "NO_COORDS")).equals("THREED_COORDS");
      case "NODE_COORD_SECTION" -> problem.coordinates = readPoints(dimensions());
      case "DISPLAY_DATA_SECTION" -> problem.display = readPoints(2);
      case "EDGE_WEIGHT_SECTION" -> problem.weights = readWeights();
      case "FIXED_EDGES_SECTION", "FIXED_EDGES" -> problem.fixedEdges.addAll(readEdges(false));
      case "EDGE_DATA_SECTION" ->
          problem.roads =
              readEdges(adjacencyLists).stream()
                  .map(edge -> List.of(edge[0], edge[1]))
                  .collect(Collectors.toSet());
      default ->
          throw words.refuse(
              Refusals.quote(keyword)
                  + " is not a keyword of a TSP or ATSP file. If it is data, check DIMENSION.");
    }
  }

  private static List<String> namesAnd(String other, Enum<?>[] constants) {
    return Stream.concat(Stream.of(other), Arrays.stream(constants).map(Enum::name)).toList();
  }

  private String oneOf(List<String> allowed) {
    String value = words.value();
    if (!allowed.contains(value)) {
      throw words.refuse(
          Refusals.quote(value)
              + " is not supported. Use one of "
              + String.join(", ", allowed)
              + ".");
    }
    return value;
  }

  private void readDimension() {
    String value = words.value();
    if (!value.matches("\\d{1,9}") || Integer.parseInt(value) == 0) {
      throw words.refuse("DIMENSION is " + Refusals.quote(value) + ", but must count the nodes.");
    }
    problem.size = Integer.parseInt(value);
  }

  private int dimensions() {
    if (problem.metric == null && !explicit) {
      throw words.refuse("EDGE_WEIGHT_TYPE must come before the coordinates.");
    }
    return problem.metric != null ? problem.metric.dimensions : threeCoordinates ? 3 : 2;
  }

  /** Nothing is allocated on the word of DIMENSION alone: each number takes two bytes or more. */
  private void expectNumbers(long count) {
    if (problem.size == 0) {
      throw words.refuse("DIMENSION must come before the data.");
    }
    if (count > Limits.current().values()) {
      throw Limits.exceeded(file.name(), Limits.current().values(), "numbers", "VALUES");
    }
    if (count > file.size()) {
      throw words.refuse("the file is too short for a DIMENSION of " + problem.size + ".");
    }
  }

  private double[][] readPoints(int dimensions) throws IOException {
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

  private double[][] readWeights() throws IOException {
    if (!explicit || layout == null) {
      throw words.refuse(
          "EDGE_WEIGHT_TYPE: EXPLICIT and EDGE_WEIGHT_FORMAT must come before this.");
    }
    MatrixLayout listed = layout;
    expectNumbers((long) problem.size * (problem.size - 1) / 2);
    double[][] weights = new double[problem.size][problem.size];
    for (int row = 0; row < problem.size; row++) {
      for (int column = 0; column < problem.size; column++) {
        if (listed.lists(row, column)) {
          weights[row][column] = words.number("a weight");
          if (listed != MatrixLayout.FULL_MATRIX) {
            weights[column][row] = weights[row][column];
          }
        }
      }
    }
    return weights;
  }

  /** A section ends with -1, and so does each of its adjacency lists. */
  private List<int[]> readEdges(boolean lists) throws IOException {
    expectNumbers(0);
    List<int[]> edges = new ArrayList<>();
    for (double from = nodeOrEnd(); from != -1; from = nodeOrEnd()) {
      if (!lists) {
        edges.add(new int[] {node(from), node(words.number("a node"))});
      }
      for (double to = lists ? nodeOrEnd() : -1; to != -1; to = nodeOrEnd()) {
        edges.add(new int[] {node(from), node(to)});
        expectNumbers(2L * edges.size());
      }
      expectNumbers(2L * edges.size());
    }
    return edges;
  }

  private double nodeOrEnd() throws IOException {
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
          throw Refusals.invalid(
              file.name(),
              "the two ways between nodes "
                  + (column + 1)
                  + " and "
                  + (row + 1)
                  + " differ in weight. Correct one, or write TYPE: ATSP.");
        }
      }
    }
  }
}
