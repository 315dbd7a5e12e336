package io.solveq.solvers.internal.members;

import com.sun.jna.Platform;
import io.solveq.solvers.internal.natives.NativeLibraries;
import java.nio.file.Path;

/** Freezes and thaws processes, which Java has no call for. */
final class ProcessSignals {
  private static final int KILL = 9;
  private static final int STOP = Platform.isMac() ? 17 : 19;
  private static final int CONTINUE = Platform.isMac() ? 19 : 18;
  private static final long SET_PARENT_DEATH_SIGNAL = 1;

  private final NativeLibraries libraries;

  ProcessSignals(Path nativeCache) {
    libraries = new NativeLibraries(nativeCache);
  }

  void freeze(long pid, boolean frozen) {
    call("kill", (int) pid, frozen ? STOP : CONTINUE);
  }

  /**
   * A frozen process cannot see that its parent has gone, so the kernel must end it. Linux does so
   * on request, and other systems for a group of its own that is orphaned.
   */
  void endWithParent() {
    if (Platform.isLinux()) {
      call("prctl", SET_PARENT_DEATH_SIGNAL, (long) KILL);
    } else {
      call("setpgid", 0, 0);
    }
  }

  private void call(String function, Object... arguments) {
    libraries.process().getFunction(function).invokeInt(arguments);
  }
}
