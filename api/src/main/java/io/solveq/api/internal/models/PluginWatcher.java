package io.solveq.api.internal.models;

import io.solveq.api.internal.inspect.Inspector;
import io.solveq.common.internal.Json;
import io.solveq.common.internal.pipe.Command;
import io.solveq.common.internal.pipe.Report;
import io.solveq.common.internal.versions.DescribedModel;
import io.solveq.common.internal.versions.JarFolder;
import io.solveq.common.internal.versions.JarSurvey;
import io.solveq.common.internal.versions.ModelFile;
import io.solveq.common.internal.versions.ModelSource;
import io.solveq.db.internal.connection.Database;
import io.solveq.db.internal.connection.SqlFailures;
import io.solveq.db.internal.models.ModelVersions;
import io.solveq.db.internal.models.Publications;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Publishes what appears in the plugin folder, once it has stopped changing. */
public final class PluginWatcher {
  public static final Duration PAUSE = Duration.ofMillis(400);

  private static final Logger LOG = LoggerFactory.getLogger(PluginWatcher.class);

  private final JarFolder folder;
  private final Inspector inspector;
  private final Publications publications;

  /** When each jar that was there from the start had been written, by its hash. */
  private final Map<String, Instant> leftSince = new HashMap<>();

  /** By model. A jar that is merely written again is no news. */
  private final Map<String, ModelSource> offered = new HashMap<>();

  private List<JarFolder.Stamp> seen;
  private List<JarFolder.Stamp> handled = List.of();
  private List<String> told = List.of();

  public PluginWatcher(Path plugins, Inspector inspector, Database database) {
    this.folder = new JarFolder(plugins, 1);
    this.inspector = inspector;
    this.publications = new Publications(database, ModelVersions.EVERYONE);
    seen = folder.stamps();
    for (ModelFile jar : folder.jars()) {
      leftSince.put(jar.hash(), Instant.ofEpochMilli(Path.of(jar.path()).toFile().lastModified()));
    }
  }

  public void run() {
    List<JarFolder.Stamp> now = folder.stamps();
    boolean settled = now.equals(seen);
    seen = now;
    if (!settled || now.equals(handled)) {
      return;
    }
    if (!now.isEmpty()) {
      JarSurvey survey = survey();
      if (!now.equals(folder.stamps())) {
        return;
      }
      survey.mistakes().stream()
          .filter(mistake -> !told.contains(mistake))
          .forEach(PluginWatcher::warn);
      told = survey.mistakes();
      survey.models().stream()
          .filter(model -> isNews(model.source(), survey.whole()))
          .forEach(this::offer);
    }
    handled = now;
  }

  private JarSurvey survey() {
    Report.Response response =
        inspector.respond(ModelVersions.EVERYONE, new Command.SurveyJars(folder.jars()));
    return response instanceof Report.Refusal refusal
        ? new JarSurvey(List.of(), List.of("The jars cannot be loaded: " + refusal.detail()), false)
        : Json.MAPPER.convertValue(((Report.Reply) response).body(), JarSurvey.class);
  }

  /** A library that is half written must not make a version that lacks it. */
  private boolean isNews(ModelSource source, boolean whole) {
    ModelSource last = offered.get(source.name());
    return last == null
        || (whole
            ? !last.digest().equals(source.digest())
            : !last.ownHash().equals(source.ownHash()));
  }

  private void offer(DescribedModel model) {
    ModelSource source = model.source();
    Instant since = offered.containsKey(source.name()) ? null : leftSince.get(source.ownHash());
    String advice = ". To make it current, give its jars to `solveq publish`";
    try {
      Publications.Offered verdict = publications.offer(model, since);
      switch (verdict) {
        case PUBLISHED, ALREADY_CURRENT ->
            LOG.info("{}{} is current", JarFolder.NEWS, model.inWords());
        case STALE ->
            warn(
                model.inWords()
                    + " is older than the last choice of a version, and is not in use"
                    + advice);
        case SET_ASIDE ->
            warn(model.inWords() + " was rolled back or retired, and is not in use" + advice);
      }
    } catch (RuntimeException e) {
      if (!SqlFailures.isNotPermitted(e)) {
        throw e;
      }
      warn(
          model.inWords()
              + " is not in use, since the service's database role may not store jars"
              + advice);
    }
    offered.put(source.name(), source);
  }

  private static void warn(String message) {
    LOG.warn("{}{}", JarFolder.NEWS, message.replaceAll("\\p{Cntrl}+", " "));
  }
}
