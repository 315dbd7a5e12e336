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
import io.solveq.db.internal.models.TrustedJars;
import io.solveq.db.internal.models.VersionFiles;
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
  Catalog bundled() {
    return Catalog.bundled();
  }

  @Produces
  @Singleton
  VersionFiles versionFiles(Database database, WorkFolder folder) {
    return orExit(() -> new VersionFiles(database, new TrustedJars(settings), folder));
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
