package io.solveq.cli.local;

import io.solveq.catalog.internal.Catalog;
import io.solveq.catalog.internal.CatalogModel;
import io.solveq.catalog.internal.plugins.JarSurveyor;
import io.solveq.catalog.internal.plugins.LoadedVersions;
import io.solveq.cli.outcome.Refusal;
import io.solveq.cli.terminal.Screen;
import io.solveq.common.internal.versions.JarFolder;
import io.solveq.common.internal.versions.JarSurvey;
import io.solveq.common.internal.versions.ModelChoice;
import io.solveq.common.internal.versions.ModelFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** The models in a folder of jars, for a solve with no service. */
final class LocalPlugins implements Catalog.Published {
  private final List<CatalogModel> models;

  LocalPlugins(Path folder, Path scratch) {
    if (!Files.isDirectory(folder)) {
      throw Refusal.badInput("--plugins is " + folder + ", but must be a folder of jars");
    }
    List<ModelFile> jars = new JarFolder(folder, 1).jars();
    JarSurvey survey = JarSurveyor.survey(jars, scratch);
    if (survey.models().isEmpty() && !jars.isEmpty()) {
      throw Refusal.badInput(String.join("\n", survey.mistakes()));
    }
    survey.mistakes().forEach(mistake -> Screen.ERR.line("warning: ", mistake));
    // One for each, since all stay in use.
    models =
        survey.models().stream()
            .map(model -> new LoadedVersions(scratch).get(model.source()))
            .toList();
  }

  @Override
  public List<CatalogModel> current() {
    return models;
  }

  @Override
  public Optional<CatalogModel> find(ModelChoice choice) {
    return Catalog.among(models, choice);
  }
}
