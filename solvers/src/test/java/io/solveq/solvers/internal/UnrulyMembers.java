package io.solveq.solvers.internal;

import com.sun.jna.Native;
import com.sun.jna.NativeLibrary;
import com.sun.jna.Pointer;
import io.solveq.common.internal.Chores;
import io.solveq.solvers.internal.backend.Backend;
import io.solveq.solvers.internal.backend.Outcome;
import io.solveq.solvers.internal.backend.Run;
import io.solveq.solvers.internal.choice.Backends;
import io.solveq.solvers.internal.members.MemberPool;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;

/** A member process in which HiGHS goes wrong, in the way that the job's seed selects. */
final class UnrulyMembers {
  enum Misdeed {
    CRASHES,
    HANGS,
    CLAIMS_A_FALSE_BOUND,
    CLAIMS_INFEASIBLE,
    OFFERS_A_BROKEN_SOLUTION,
    HOARDS_MEMORY,
    HANGS_WITH_HALF_THE_MEMORY
  }

  private UnrulyMembers() {}

  /** The real back ends, with these members. */
  static Backends backends() {
    return new Backends(
        Trip.BACKENDS.list(), new MemberPool(UnrulyMembers.class.getName(), Trip.NATIVE_CACHE));
  }

  public static void main(String[] arguments) {
    List<Backend> all = new ArrayList<>(Backends.all(Path.of(arguments[2])).list());
    all.add(new ScriptedBackend("highs", UnrulyMembers::misbehave));
    MemberMain.serve(arguments, new Backends(all, null));
  }

  private static Outcome misbehave(Run run) {
    switch (Misdeed.values()[run.options().seed()]) {
      case CRASHES -> NativeLibrary.getProcess().getFunction("abort").invokeVoid(new Object[0]);
      case CLAIMS_A_FALSE_BOUND -> run.progress().bound(TeamTest.OPTIMUM + 0.5);
      case CLAIMS_INFEASIBLE -> {
        return Outcome.of(Outcome.Status.INFEASIBLE);
      }
      case OFFERS_A_BROKEN_SOLUTION -> {
        run.progress().solution(new double[100]);
        return Outcome.of(Outcome.Status.COMPLETE);
      }
      case HOARDS_MEMORY -> new Pointer(Native.malloc(1L << 30)).clear(1L << 30);
      case HANGS_WITH_HALF_THE_MEMORY -> new Pointer(Native.malloc(3L << 27)).clear(3L << 27);
      default -> {}
    }
    Chores.pause(Duration.ofHours(1));
    return Outcome.of(Outcome.Status.STOPPED);
  }
}
