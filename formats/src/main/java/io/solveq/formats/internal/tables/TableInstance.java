package io.solveq.formats.internal.tables;

import com.fasterxml.jackson.core.JsonPointer;
import com.fasterxml.jackson.databind.JsonNode;
import io.solveq.common.Fault;
import io.solveq.common.internal.input.BadInput;
import java.util.List;

/** An instance that was read from tables, which knows the cell that each value came from. */
public record TableInstance(JsonNode instance, TableFaults faults, String tableNames) {
  private static final String ROOT = "/instance";

  public List<String> warnings() {
    return faults.warnings();
  }

  /** The same refusal, with the cell of each fault that has a pointer below {@code /instance}. */
  public BadInput locate(BadInput refusal) {
    return new BadInput(refusal.kind(), refusal.faults().stream().map(this::locate).toList());
  }

  private Fault locate(Fault fault) {
    String pointer = fault.pointer();
    if (pointer == null || !pointer.startsWith(ROOT + "/")) {
      return fault;
    }
    JsonPointer path = JsonPointer.compile(pointer.substring(ROOT.length()));
    String detail = fault.detail();
    if (instance.at(path).isMissingNode()) {
      detail += (detail.endsWith(".") ? "" : ".") + " The model's tables are " + tableNames + ".";
    }
    for (; path != null; path = path.head()) {
      Cell cell = faults.origins.get(instance.at(path));
      if (cell != null) {
        return cell.fault(pointer, detail);
      }
    }
    return Fault.at(pointer, detail);
  }
}
