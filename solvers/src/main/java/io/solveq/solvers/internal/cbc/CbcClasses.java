package io.solveq.solvers.internal.cbc;

import com.sun.jna.Callback;
import com.sun.jna.Library;
import com.sun.jna.Pointer;
import java.util.Map;

/** CBC's C++ functions, for what its C API lacks. A member's first argument is {@code this}. */
public interface CbcClasses extends Library {
  /** The names that the Itanium ABI gives them, which is that of Linux and of macOS. */
  Map<String, String> SYMBOLS =
      Map.of(
          "constructHandler", "_ZN15CbcEventHandlerC1EP8CbcModel",
          "cloneHandler", "_ZNK15CbcEventHandler5cloneEv",
          "passInEventHandler", "_ZN8CbcModel18passInEventHandlerEPK15CbcEventHandler",
          "setOriginalColumns", "_ZN8CbcModel18setOriginalColumnsEPKii",
          "main", "_Z8CbcMain1iPPKcR8CbcModelPFiPS2_iER19CbcSolverUsefulData");

  /** The virtual method {@code CbcEventHandler::event}. */
  interface OnEvent extends Callback {
    int invoke(Pointer handler, int event);
  }

  /** The virtual method {@code CbcEventHandler::clone}. */
  interface OnClone extends Callback {
    Pointer invoke(Pointer handler);
  }

  /** Called between the phases of {@link #main}. */
  interface OnPhase extends Callback {
    int invoke(Pointer model, int phase);
  }

  /** {@code CbcMain1}, which is the command-line program. */
  int main(int count, String[] arguments, Pointer model, OnPhase onPhase, Pointer settings);

  void constructHandler(Pointer handler, Pointer model);

  Pointer cloneHandler(Pointer handler);

  void passInEventHandler(Pointer model, Pointer handler);

  void setOriginalColumns(Pointer model, int[] columns, int count);
}
