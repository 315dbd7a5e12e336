package io.solveq.worker.internal;

import io.quarkus.runtime.Quarkus;
import io.quarkus.runtime.annotations.QuarkusMain;
import io.solveq.common.internal.settings.CannotStart;
import io.solveq.common.internal.settings.ServiceProcess;
import io.solveq.common.internal.settings.Settings;

/** The worker's entry point. */
@QuarkusMain
public final class WorkerMain {
  private WorkerMain() {}

  public static void main(String[] arguments) {
    try {
      ServiceProcess.prepare(Settings.fromEnvironment(), 8081);
    } catch (CannotStart e) {
      e.exit();
    }
    Quarkus.run(arguments);
  }
}
