package io.solveq.cli.versions;

import com.fasterxml.jackson.databind.JsonNode;
import io.solveq.catalog.internal.Catalog;
import io.solveq.catalog.internal.plugins.JarSurveyor;
import io.solveq.cli.access.DatabaseFlag;
import io.solveq.cli.outcome.Exit;
import io.solveq.cli.outcome.JsonFlag;
import io.solveq.cli.outcome.Refusal;
import io.solveq.cli.remote.Service;
import io.solveq.cli.requests.Inputs;
import io.solveq.cli.terminal.Screen;
import io.solveq.client.internal.ServiceCall;
import io.solveq.client.internal.Wire;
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
    description = "Publish a model: jars in the database itself, or MathProg through the service.",
    footer = {
      "%nA jar is trusted code: it runs in the service, for every tenant. A text is your",
      "tenant's own, and needs a key with the admin role.",
      "%nExamples:",
      "  solveq publish target/roster-2.jar target/lib/*.jar",
      "  solveq publish depots core.mod limited.mod example.dat"
    })
public final class PublishCommand implements Callable<Integer> {
  @Parameters(
      arity = "1..*",
      paramLabel = "[NAME] FILE",
      description =
          "A model's jar, its libraries, or a folder of them. Or a name, and then the core, any variants and an example in MathProg.")
  List<String> arguments = List.of();

  @Mixin DatabaseFlag database = new DatabaseFlag();
  @Mixin JsonFlag json = new JsonFlag();

  @Override
  public Integer call() {
    List<String> rest = arguments.subList(1, arguments.size());
    boolean namesModel =
        arguments.get(0).matches("[\\w-]+")
            && !rest.isEmpty()
            && rest.stream()
                .noneMatch(file -> file.endsWith(".jar") || Files.isDirectory(Path.of(file)));
    if (namesModel) {
      publishText(arguments.get(0), new Inputs(Json.MAPPER.createObjectNode(), Inputs.open(rest)));
    } else if (arguments.stream().anyMatch(file -> file.matches(".*\\.(mod|dat|txt)"))) {
      throw Refusal.badInput(
          "a model in MathProg needs a name first, as in `solveq publish depots core.mod example.dat`");
    } else {
      publishJars(arguments.stream().map(Path::of).toList());
    }
    return Exit.DONE;
  }

  private void publishText(String name, Inputs inputs) {
    JsonNode answer =
        Service.connect()
            .json(ServiceCall.put("models", name).body(inputs.request(), inputs.uploads()));
    json.print(answer, () -> RollbackCommand.sayCurrent(Wire.convert(answer, ModelInfo.class)));
  }

  private void publishJars(List<Path> paths) {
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
  }
}
