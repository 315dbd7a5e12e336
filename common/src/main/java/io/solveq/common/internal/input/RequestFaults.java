package io.solveq.common.internal.input;

import com.fasterxml.jackson.databind.JsonNode;
import io.solveq.common.Fault;
import io.solveq.common.internal.Json;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ObjIntConsumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Collects the faults of a request's independent parts, so that all are reported at once. */
public final class RequestFaults {
  private final List<Fault> faults = new ArrayList<>();
  private BadInput.Kind kind = BadInput.Kind.INVALID;

  public void add(String pointer, String detail) {
    faults.add(Fault.at(pointer, detail));
  }

  /** The part's result, or null if it was refused. */
  public <T> @Nullable T of(Supplier<? extends @Nullable T> part) {
    try {
      return part.get();
    } catch (BadInput e) {
      add(e);
      return null;
    }
  }

  public <T> void checkEach(List<T> parts, ObjIntConsumer<T> check) {
    for (int i = 0; i < parts.size(); i++) {
      try {
        check.accept(parts.get(i), i);
      } catch (BadInput e) {
        add(e);
      }
    }
  }

  private void add(BadInput refusal) {
    faults.addAll(refusal.faults());
    kind = refusal.kind() == BadInput.Kind.INVALID ? kind : refusal.kind();
  }

  public List<Fault> all() {
    return List.copyOf(faults);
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
}
