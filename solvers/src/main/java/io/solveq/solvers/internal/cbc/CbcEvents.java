package io.solveq.solvers.internal.cbc;

import static java.util.Objects.requireNonNull;

import com.sun.jna.CallbackReference;
import com.sun.jna.Memory;
import com.sun.jna.Native;
import com.sun.jna.Pointer;
import java.lang.ref.Reference;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Lets Java hear a running CBC, whose C API has no call for that. It stands in for a C++ subclass
 * of {@code CbcEventHandler}, by giving a plain one a table of virtual methods that leads here.
 */
final class CbcEvents implements AutoCloseable {
  static final int NODE = 200;

  private static final int WORD = Native.POINTER_SIZE;
  private static final int GO_ON = -1;
  private static final int STOP = 0;
  private static final int AFTER_RELAXATION = 1;
  private static final int BEFORE_BRANCHING = 3;

  /** Two words of type information come before the methods: event twice, clone, two destructors. */
  private static final int TABLE_HEAD = 2;

  private static final int TABLE_WORDS = TABLE_HEAD + 5;

  /** Fewer than a {@code CbcModel} has, and more than come before its {@code originalColumns_}. */
  private static final int MODEL_WORDS = 140;

  interface Listener {
    /** {@code model} suits the C API's getters. Returns whether to stop. */
    boolean hear(int event, Pointer model, boolean isMainSearch);
  }

  private final CbcApi api;
  private final CbcClasses classes;
  private final long originalColumnsAt;
  private final Memory table = new Memory((long) WORD * TABLE_WORDS);

  /** A model of the C API that is all zeros, but for the {@code CbcModel} that it points to. */
  private final Memory view = new Memory(64L * WORD);

  private final CbcClasses.OnEvent onEvent;
  private final CbcClasses.OnClone onClone;

  /** Heuristics search models of their own, whose bounds mean nothing to us. */
  private @Nullable Pointer mainSearch;

  CbcEvents(CbcApi api, CbcClasses classes, Pointer model, Listener listener) {
    this.api = api;
    this.classes = classes;
    this.originalColumnsAt = findOriginalColumns(api, classes);
    view.clear();
    onEvent =
        (handler, event) -> {
          Pointer searched = handler.getPointer(WORD);
          view.setPointer(WORD, searched);
          // Only at a node does a stop leave a true bound behind.
          return listener.hear(event, view, searched.equals(mainSearch)) && event == NODE
              ? STOP
              : GO_ON;
        };
    onClone = handler -> adopted(classes.cloneHandler(handler));
    try (Memory handler = new Memory(8L * WORD)) {
      classes.constructHandler(handler, inner(model));
      Pointer usual = handler.getPointer(0);
      table.write(0, usual.getLongArray(-TABLE_HEAD * WORD, TABLE_WORDS), 0, TABLE_WORDS);
      table.setPointer(TABLE_HEAD * WORD, CallbackReference.getFunctionPointer(onEvent));
      table.setPointer((TABLE_HEAD + 2) * WORD, CallbackReference.getFunctionPointer(onClone));
      classes.passInEventHandler(inner(model), adopted(handler));
    }
  }

  /** In place of {@code Cbc_solve}, which would not say which model is the main search's. */
  int solve(Pointer model, Map<String, Object> parameters, Runnable afterRelaxation) {
    List<String> arguments = new ArrayList<>(List.of("cbc"));
    parameters.forEach((name, value) -> arguments.addAll(List.of("-" + name, value.toString())));
    arguments.addAll(List.of("-solve", "-quit"));
    CbcClasses.OnPhase onPhase =
        (searched, phase) -> {
          synchronized (this) {
            mainSearch = phase == BEFORE_BRANCHING ? searched : null;
          }
          if (phase == AFTER_RELAXATION) {
            afterRelaxation.run();
          }
          return 0;
        };
    Pointer settings = model.getPointer(2L * WORD);
    try {
      return classes.main(
          arguments.size(), arguments.toArray(String[]::new), inner(model), onPhase, settings);
    } finally {
      onPhase.invoke(model, 0);
    }
  }

  /** From any thread. It looks at its clock in many places where it raises no event. */
  synchronized void endTime() {
    if (mainSearch != null) {
      try (Memory main = new Memory(view.size())) {
        main.clear();
        main.setPointer(WORD, mainSearch);
        api.setMaximumSeconds(main, 0);
      }
    }
  }

  private Pointer adopted(Pointer handler) {
    handler.setPointer(0, table.share(TABLE_HEAD * WORD));
    return handler;
  }

  /** The {@code CbcModel} behind a model of the C API. */
  private static Pointer inner(Pointer model) {
    return model.getPointer(WORD);
  }

  /** Its getter is inline, so its place is found by setting it in an empty model. */
  private static long findOriginalColumns(CbcApi api, CbcClasses classes) {
    Pointer empty = api.newModel();
    long[] before = inner(empty).getLongArray(0, MODEL_WORDS);
    classes.setOriginalColumns(inner(empty), new int[1], 0);
    int word = Arrays.mismatch(before, inner(empty).getLongArray(0, MODEL_WORDS));
    api.deleteModel(empty);
    if (word < 0) {
      throw new IllegalStateException("this build of CBC lays out its model in an unknown way");
    }
    return (long) word * WORD;
  }

  /** The best solution of the main search, with NaN for the columns that preprocessing removed. */
  double[] bestSolution(Pointer model, int columns) {
    int kept = api.getNumCols(model);
    double[] found = requireNonNull(api.bestSolution(model)).getDoubleArray(0, kept);
    Pointer originals = inner(model).getPointer(originalColumnsAt);
    double[] values = new double[columns];
    Arrays.fill(values, Double.NaN);
    for (int i = 0; i < kept; i++) {
      int column = originals == null ? i : originals.getInt((long) Integer.BYTES * i);
      if (column >= 0 && column < columns) {
        values[column] = found[i];
      }
    }
    return values;
  }

  /** Only once the model is deleted, since that calls through the table. */
  @Override
  public void close() {
    table.close();
    view.close();
    Reference.reachabilityFence(onEvent);
    Reference.reachabilityFence(onClone);
  }
}
