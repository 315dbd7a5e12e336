package io.solveq.modeling;

import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A picture of a solution, as data. In JSON, {@code kind} says which. The console draws it. */
@JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "kind")
@JsonSubTypes({
  @JsonSubTypes.Type(value = View.Grid.class, name = "table"),
  @JsonSubTypes.Type(value = View.Bars.class, name = "bars"),
  @JsonSubTypes.Type(value = View.HeatMap.class, name = "heat_map"),
  @JsonSubTypes.Type(value = View.Gantt.class, name = "gantt"),
  @JsonSubTypes.Type(value = View.Graph.class, name = "graph"),
  @JsonSubTypes.Type(value = View.Curves.class, name = "curve")
})
public sealed interface View {
  /** Shown above the picture. */
  String title();

  record Grid(String title, List<String> header, List<List<@Nullable Object>> rows)
      implements View {
    /** Shows a table, with the table's name as the title. */
    public static Grid of(Table table) {
      return new Grid(table.name(), table.header(), table.rows());
    }
  }

  record Bars(String title, List<Bar> bars) implements View {}

  /** {@code limit} is drawn as a mark across the bar. */
  record Bar(String label, double value, @Nullable Double limit) {}

  /** {@code values} has a list for each row, with null for a cell that does not exist. */
  record HeatMap(
      String title,
      List<String> rows,
      List<String> columns,
      List<List<@Nullable Double>> values,
      List<Cell> marked)
      implements View {}

  /** Rows and columns count from 0. */
  record Cell(int row, int column) {}

  record Gantt(String title, List<Task> tasks) implements View {}

  /** Lanes are drawn in the order that they first appear. Tasks of a group share a colour. */
  record Task(String lane, String group, String label, double start, double end) {}

  /** A network or a route. If any vertex has no position, all are laid out by their edges. */
  record Graph(String title, List<Vertex> vertices, List<Edge> edges) implements View {}

  record Vertex(String name, @Nullable Point position, boolean highlighted) {}

  /** Highlighted edges of one {@code group} share a colour. */
  record Edge(
      String from, String to, @Nullable String label, boolean highlighted, @Nullable String group) {
    /** An edge of no group. */
    public Edge(String from, String to, @Nullable String label, boolean highlighted) {
      this(from, to, label, highlighted, null);
    }
  }

  record Curves(String title, String horizontal, String vertical, List<Curve> curves)
      implements View {}

  /** A line through {@code points}, with a dot at each of {@code marked}. */
  record Curve(String name, List<Point> points, List<Point> marked) {}
}
