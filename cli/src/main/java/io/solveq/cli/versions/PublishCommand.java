package io.solveq.cli.versions;

import io.solveq.catalog.internal.Catalog;
import io.solveq.catalog.internal.plugins.JarSurveyor;
import io.solveq.cli.access.DatabaseFlag;
import io.solveq.cli.outcome.Exit;
import io.solveq.cli.outcome.JsonFlag;
import io.solveq.cli.outcome.Refusal;
import io.solveq.cli.terminal.Screen;
import io.solveq.common.ModelInfo;
import io.solveq.common.Page;
import io.solveq.common.internal.Json;
import io.solveq.common.internal.versions.JarFolder;
import io.solveq.common.internal.versions.JarSurvey;
import io.solveq.common.internal.versions.ModelFile;
import io.solveq.db.internal.models.ModelVersions;
import io.solveq.db.internal.models.Publications;
import io.solveq.formats.internal.files.OpenedFiles;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
    name = "publish",
    description = "Store the models in some jars, in the database itself, and make them current.",
    footer = {
      "%nA jar is trusted code: it runs in the service, for every tenant.",
      "%nExample:",
      "  solveq publish target/roster-2.jar target/lib/*.jar"
    })
public final class PublishCommand implements Callable<Integer> {
  @Parameters(
      arity = "1..*",
      paramLabel = "JAR",
      description = "A model's jar, one of its libraries, or a folder of them.")
  List<Path> paths = List.of();

  @Mixin DatabaseFlag database = new DatabaseFlag();
  @Mixin JsonFlag json = new JsonFlag();

  @Override
  public Integer call() {
    // What a model's own code prints must not end up among the results.
    System.setOut(System.err);
    List<ModelFile> jars =
        paths.stream()
            .flatMap(
                path ->
                    Files.isDirectory(path)
                        ? new JarFolder(path, 1).jars().stream()
                        : Stream.of(ModelFile.of(path)))
            .distinct()
            .toList();
    JarSurvey survey = JarSurveyor.survey(jars, OpenedFiles.TEMPORARY);
    if (!survey.mistakes().isEmpty()) {
      throw Refusal.badInput("nothing was published:\n  " + String.join("\n  ", survey.mistakes()));
    }
    database.use(db -> new Publications(db, ModelVersions.EVERYONE).publish(survey.models()));
    List<ModelInfo> models =
        survey.models().stream().map(model -> model.description().info()).toList();
    json.print(
        Json.MAPPER.valueToTree(new Page<>(models, null)),
        () -> survey.models().forEach(model -> Screen.OUT.line(model.inWords(), " is current.")));
    Catalog bundled = Catalog.bundled();
    models.stream()
        .filter(model -> bundled.find(model.name()).isPresent())
        .forEach(
            model ->
                Screen.ERR.line("It takes the place of the bundled model ", model.name(), "."));
    return Exit.DONE;
  }
}
