package io.solveq.solvers.internal.scip;

import static java.util.Objects.requireNonNull;

import com.sun.jna.Pointer;
import com.sun.jna.ptr.PointerByReference;
import java.util.function.ToIntFunction;

/** One native SCIP instance, whose return codes become exceptions. */
final class ScipInstance implements AutoCloseable {
  final ScipApi api;
  final Pointer handle;

  /** A SCIP function did not return "okay". */
  static final class Failure extends RuntimeException {
    private static final long serialVersionUID = 1;

    final int code;

    Failure(int code) {
      super(
          code == ScipApi.LP_ERROR
              ? "its arithmetic broke down"
              : "it ran into an error of its own");
      this.code = code;
    }
  }

  /** Reused, since each new one is a native allocation that waits for the garbage collector. */
  private final PointerByReference slot = new PointerByReference();

  ScipInstance(ScipApi api) {
    this.api = api;
    check(api.create(slot));
    this.handle = slot.getValue();
  }

  static void check(int code) {
    if (code != ScipApi.OKAY) {
      throw new Failure(code);
    }
  }

  /** Calls a function that hands back a pointer through its argument. */
  Pointer make(ToIntFunction<PointerByReference> constructor) {
    check(constructor.applyAsInt(slot));
    return slot.getValue();
  }

  /** The argument for a function that releases the pointer. */
  PointerByReference holding(Pointer pointer) {
    slot.setValue(pointer);
    return slot;
  }

  void set(String name, Object value) {
    Pointer parameter = requireNonNull(api.getParam(handle, name), name);
    check(
        switch (api.paramGetType(parameter)) {
          case 0 -> api.setBoolParam(handle, name, (Boolean) value ? 1 : 0);
          case 1 -> api.setIntParam(handle, name, ((Number) value).intValue());
          case 2 -> api.setLongintParam(handle, name, ((Number) value).longValue());
          case 3 -> api.setRealParam(handle, name, ((Number) value).doubleValue());
          default -> api.setCharParam(handle, name, (byte) value.toString().charAt(0));
        });
  }

  @Override
  public void close() {
    api.free(holding(handle));
  }
}
