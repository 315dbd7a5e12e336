package io.solveq.api.internal;

import com.fasterxml.jackson.databind.ObjectMapper;
import io.quarkus.jackson.ObjectMapperCustomizer;
import io.solveq.api.internal.access.AccessSettings;
import io.solveq.api.internal.webhooks.AllowedHosts;
import io.solveq.bus.internal.Bus;
import io.solveq.catalog.internal.Catalog;
import io.solveq.common.internal.Json;
import io.solveq.common.internal.Pools;
import io.solveq.common.internal.settings.CannotStart;
import io.solveq.common.internal.settings.Setting;
import io.solveq.common.internal.settings.Settings;
import io.solveq.common.internal.settings.WorkFolder;
import io.solveq.db.internal.connection.Database;
import io.solveq.intake.internal.RequestReader;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
import java.util.function.Supplier;

/** Makes the classes of the framework-free modules available for injection. */
@Singleton
final class Wiring implements ObjectMapperCustomizer {
  private final Settings settings = Settings.fromEnvironment();

  @Override
  public void customize(ObjectMapper mapper) {
    Json.configure(mapper);
  }

  @Produces
  @Singleton
  Settings settings() {
    return settings;
  }

  @Produces
  @Singleton
  AccessSettings access() {
    return AccessSettings.of(settings);
  }

  @Produces
  @Singleton
  AllowedHosts webhookHosts() {
    return new AllowedHosts(settings.list(Setting.WEBHOOK_HOSTS));
  }

  @Produces
  @Singleton
  WorkFolder folder() {
    return ApiMain.folder();
  }

  @Produces
  @Singleton
  Database database() {
    return orExit(() -> Database.open(settings, 10, Database.Planning.BY_STATISTICS));
  }

  @Produces
  @Singleton
  Bus bus() {
    return orExit(() -> Bus.open(settings, Pools.DEFAULT));
  }

  @Produces
  @Singleton
  Catalog catalog(WorkFolder folder) {
    try {
      return Catalog.load(folder.plugins());
    } catch (RuntimeException e) {
      new CannotStart("The models cannot be loaded: " + e.getMessage()).exit();
      throw e;
    }
  }

  @Produces
  @Singleton
  RequestReader reader(Catalog catalog, WorkFolder folder) {
    return new RequestReader(catalog, folder.path());
  }

  private static <T> T orExit(Supplier<T> opening) {
    try {
      return opening.get();
    } catch (CannotStart e) {
      e.exit();
      throw e;
    }
  }
}
