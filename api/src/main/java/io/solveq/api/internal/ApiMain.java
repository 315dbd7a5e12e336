package io.solveq.api.internal;

import static java.util.Objects.requireNonNull;

import io.quarkus.runtime.Quarkus;
import io.quarkus.runtime.annotations.QuarkusMain;
import io.solveq.api.internal.access.AccessSettings;
import io.solveq.api.internal.access.Gate;
import io.solveq.api.internal.events.EventRoutes;
import io.solveq.api.internal.events.Waits;
import io.solveq.api.internal.inspect.Inspector;
import io.solveq.common.internal.settings.CannotStart;
import io.solveq.common.internal.settings.ServiceProcess;
import io.solveq.common.internal.settings.Settings;
import io.solveq.common.internal.settings.WorkFolder;
import org.jspecify.annotations.Nullable;

/** The API's entry point. It settles what Quarkus must know before it starts. */
@QuarkusMain
public final class ApiMain {
  private static @Nullable WorkFolder folder;

  private ApiMain() {}

  public static void main(String[] arguments) {
    try {
      Settings settings = Settings.fromEnvironment();
      ServiceProcess.prepare(settings, 8080);
      AccessSettings.of(settings).configureOidc(settings);
      // Read early, since Quarkus would show a wrong value as a stack trace.
      settings.lease();
      settings.retention();
      settings.rehearsals();
      Inspector.Allowance.of(settings);
      EventRoutes.heartbeat(settings);
      Waits.proxyIdle(settings);
      folder = WorkFolder.open(settings);
      System.setProperty(
          "quarkus.http.body.uploads-directory", folder.path().resolve("uploads").toString());
      System.setProperty("quarkus.http.limits.max-body-size", Long.toString(Gate.largestBody()));
    } catch (CannotStart e) {
      e.exit();
    } catch (IllegalArgumentException e) {
      new CannotStart(String.valueOf(e.getMessage())).exit();
    }
    Quarkus.run(arguments);
  }

  static WorkFolder folder() {
    return requireNonNull(folder);
  }
}
