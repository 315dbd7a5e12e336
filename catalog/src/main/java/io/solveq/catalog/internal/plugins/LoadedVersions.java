package io.solveq.catalog.internal.plugins;

import io.solveq.catalog.internal.CatalogModel;
import io.solveq.catalog.internal.authored.KitModel;
import io.solveq.catalog.internal.text.TextModel;
import io.solveq.common.internal.versions.ModelSource;
import io.solveq.common.internal.versions.UnusableVersion;
import io.solveq.language.internal.DeepStack;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Predicate;

/** The published versions that this process has loaded. It keeps only those in recent use. */
public final class LoadedVersions {
  private static final int MOST_KEPT = 8;

  private record Loaded(Runnable unloading, CatalogModel model, Instant used) {}

  private final Path scratch;

  /** By digest, the least recently used first. */
  private final Map<String, Loaded> kept = new LinkedHashMap<>();

  public LoadedVersions(Path scratch) {
    this.scratch = scratch;
  }

  /** Throws {@link UnusableVersion} if it cannot be loaded. */
  public synchronized CatalogModel get(ModelSource source) {
    Loaded known = kept.remove(source.digest());
    Loaded loaded = known != null ? known : load(source);
    kept.put(source.digest(), new Loaded(loaded.unloading(), loaded.model(), Instant.now()));
    unloadWhile(oldest -> kept.size() > MOST_KEPT);
    return loaded.model();
  }

  public synchronized void unloadUnusedSince(Instant time) {
    unloadWhile(oldest -> oldest.used().isBefore(time));
  }

  private void unloadWhile(Predicate<Loaded> unwanted) {
    for (Iterator<Loaded> all = kept.values().iterator(); all.hasNext(); ) {
      Loaded oldest = all.next();
      if (!unwanted.test(oldest)) {
        return;
      }
      all.remove();
      oldest.unloading().run();
    }
  }

  private Loaded load(ModelSource source) {
    if (source.tenant() != null) {
      return new Loaded(() -> {}, DeepStack.call(() -> new TextModel(source)), Instant.now());
    }
    try {
      LoadedJars jars = new LoadedJars(source.files(), scratch);
      try {
        return new Loaded(
            jars::close, new KitModel<>(jars.model(source.name()), source), Instant.now());
      } catch (IOException | RuntimeException e) {
        jars.close();
        throw e;
      }
    } catch (IOException e) {
      throw new UnusableVersion("The jars of the model " + source.name() + " cannot be read: " + e);
    }
  }
}
