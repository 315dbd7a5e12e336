package io.solveq.catalog.internal.text;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.solveq.common.internal.Json;
import io.solveq.language.internal.data.InstanceJson;
import io.solveq.language.internal.evaluation.DeclaredVariable;
import io.solveq.language.internal.values.Symbols;
import io.solveq.modeling.View;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The members of one variable that are in the formulation, in the order of their subscripts. */
record VariableTable(String name, List<String> headings, List<Member> members) {
  private static final String VALUE = "value";
  private static final int MOST_DRAWN = 40;

  record Member(List<JsonNode> key, int column) {}

  private record Listed(int[] subscripts, int column) {}

  static VariableTable of(DeclaredVariable variable, Symbols symbols) {
    List<String> headings = new ArrayList<>();
    for (String index : variable.indexNames()) {
      String plain = index.matches("[\\p{L}\\d_]+") && !index.equals(VALUE) ? index : "index";
      String free = plain;
      for (int number = 2; headings.contains(free); number++) {
        free = plain + "_" + number;
      }
      headings.add(free);
    }
    List<Listed> listed = new ArrayList<>();
    variable.forEachColumn((subscripts, column) -> listed.add(new Listed(subscripts, column)));
    listed.sort(
        (one, other) -> {
          int at = Arrays.mismatch(one.subscripts(), other.subscripts());
          return at < 0 ? 0 : symbols.compareAsMet(one.subscripts()[at], other.subscripts()[at]);
        });
    Map<Integer, JsonNode> nodes = new HashMap<>();
    IntFunction<JsonNode> node =
        symbol -> nodes.computeIfAbsent(symbol, each -> InstanceJson.of(each, symbols));
    return new VariableTable(
        variable.name(),
        headings,
        listed.stream()
            .map(
                each ->
                    new Member(
                        Arrays.stream(each.subscripts()).mapToObj(node).toList(), each.column()))
            .toList());
  }

  /** One that nothing uses has no value. */
  boolean isShown() {
    return !members.isEmpty();
  }

  VariableTable nonzero(double[] values) {
    return new VariableTable(
        name, headings, members.stream().filter(member -> values[member.column()] != 0).toList());
  }

  /** A list of records, or the value alone if it has no subscripts. */
  JsonNode json(double[] values) {
    if (headings.isEmpty()) {
      return InstanceJson.number(values[members.get(0).column()]);
    }
    ArrayNode rows = Json.MAPPER.createArrayNode();
    for (Member member : members) {
      ObjectNode row = rows.addObject();
      IntStream.range(0, headings.size())
          .forEach(i -> row.set(headings.get(i), member.key().get(i)));
      row.set(VALUE, InstanceJson.number(values[member.column()]));
    }
    return rows;
  }

  /** Bars for one subscript and a heat map for two, if they are few enough to read. */
  Optional<View> picture(double[] values) {
    if (members.isEmpty()
        || headings.isEmpty()
        || headings.size() > 2
        || IntStream.range(0, headings.size()).anyMatch(i -> labels(i).size() > MOST_DRAWN)) {
      return Optional.empty();
    } else if (headings.size() == 1) {
      return Optional.of(
          new View.Bars(
              name,
              members.stream()
                  .map(
                      member ->
                          new View.Bar(member.key().get(0).asText(), values[member.column()], null))
                  .toList()));
    }
    List<String> rows = labels(0);
    List<String> columns = labels(1);
    List<List<@Nullable Double>> cells = new ArrayList<>();
    rows.forEach(row -> cells.add(new ArrayList<>(Collections.nCopies(columns.size(), null))));
    members.forEach(
        member ->
            cells
                .get(rows.indexOf(member.key().get(0).asText()))
                .set(columns.indexOf(member.key().get(1).asText()), values[member.column()]));
    return Optional.of(new View.HeatMap(name, rows, columns, cells, List.of()));
  }

  private List<String> labels(int subscript) {
    return members.stream().map(member -> member.key().get(subscript).asText()).distinct().toList();
  }
}
