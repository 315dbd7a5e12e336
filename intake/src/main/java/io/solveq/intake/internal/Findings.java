package io.solveq.intake.internal;

import com.fasterxml.jackson.databind.JsonNode;
import io.solveq.common.Fault;
import io.solveq.common.internal.Json;
import io.solveq.modeling.internal.input.BadInput;
import io.solveq.modeling.internal.input.InputFault;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Collects the faults of a request's independent parts, so that all are reported at once. */
public final class Findings {
  private final List<InputFault> faults = new ArrayList<>();
  private BadInput.Kind kind = BadInput.Kind.INVALID;

  public void add(String pointer, String detail) {
    faults.add(InputFault.at(pointer, detail));
  }

  /** The part's result, or null if it was refused. */
  public <T> @Nullable T of(Supplier<T> part) {
    try {
      return part.get();
    } catch (BadInput e) {
      faults.addAll(e.faults());
      kind = e.kind() == BadInput.Kind.INVALID ? kind : e.kind();
      return null;
    }
  }

  public void throwIfAny() {
    if (!faults.isEmpty()) {
      throw new BadInput(kind, faults);
    }
  }

  /** A key as one step of a JSON pointer. */
  public static String step(String key) {
    return "/" + key.replace("~", "~0").replace("/", "~1");
  }

  /** A value for a message, cut short if it is long. */
  public static String quote(Object value) {
    String text = value instanceof JsonNode ? value.toString() : Json.write(value.toString());
    return text.length() <= 80 ? text : text.substring(0, 77) + "...";
  }

  public static List<Fault> onTheWire(BadInput refusal) {
    return refusal.faults().stream()
        .map(
            fault ->
                new Fault(
                    fault.pointer(),
                    fault.file(),
                    fault.sheet(),
                    fault.line(),
                    fault.column(),
                    fault.detail()))
        .toList();
  }
}
