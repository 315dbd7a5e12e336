package io.solveq.formats.internal.tables;

import com.fasterxml.jackson.databind.JsonNode;
import io.solveq.common.Fault;
import io.solveq.common.internal.input.BadInput;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The faults and warnings of one instance's tables, and the cell that each value came from. */
final class TableFaults {
  private static final int MOST_FAULTS = 100;

  final Map<JsonNode, Cell> origins = new IdentityHashMap<>();
  private final Set<Fault> faults = new LinkedHashSet<>();
  private final Map<String, String> warnings = new LinkedHashMap<>();

  private boolean forgets;

  /** For trying whether cells can be read in some way, where a failure is no fault. */
  static TableFaults unheeded() {
    TableFaults faults = new TableFaults();
    faults.forgets = true;
    return faults;
  }

  /** Notes a fault that begins with the cell's text. Returns null, in place of the cell's value. */
  <T> @Nullable T fault(Cell cell, String detail) {
    if (forgets) {
      return null;
    }
    String what = cell.grid().marks.isCovered(cell) ? SheetMarks.MERGED : detail;
    add(cell.fault(null, (cell.isBlank() ? "this cell" : cell.quoted()) + " " + what));
    return null;
  }

  void add(Fault fault) {
    faults.add(fault);
    if (faults.size() >= MOST_FAULTS) {
      refuseIfFaulty();
    }
  }

  /** Runs a step that may give up on its table, so that the other tables are still checked. */
  void attempt(Runnable step) {
    try {
      step.run();
    } catch (BadInput e) {
      if (e.kind() != BadInput.Kind.INVALID || faults.size() >= MOST_FAULTS) {
        throw e;
      }
      e.faults().forEach(this::add);
    }
  }

  /** Runs a check whose refusal is only a doubt here. */
  void warnOfRefusal(Grid grid, Runnable check) {
    try {
      check.run();
    } catch (BadInput e) {
      e.faults().forEach(fault -> warn(grid, fault.detail()));
    }
  }

  void refuseIfFaulty() {
    if (!faults.isEmpty()) {
      throw new BadInput(BadInput.Kind.INVALID, List.copyOf(faults));
    }
  }

  void warn(String text) {
    if (warnings.size() < MOST_FAULTS) {
      warnings.put(text, text);
    }
  }

  void warn(Grid grid, String text) {
    warn(grid.place() + ": " + text);
  }

  void warnReadAs(Cell heading, String meant) {
    warn(heading.grid(), "the column " + heading.quoted() + " is read as \"" + meant + "\".");
  }

  void warnOnce(Grid grid, String topic, String text) {
    warnings.putIfAbsent(grid.place() + topic, grid.place() + ": " + text);
  }

  List<String> warnings() {
    return List.copyOf(warnings.values());
  }

  <T extends JsonNode> T from(Cell cell, T node) {
    origins.put(node, cell);
    return node;
  }
}
