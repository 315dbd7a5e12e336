package io.solveq.cli.requests;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.solveq.cli.outcome.Refusal;
import io.solveq.client.internal.FilePart;
import io.solveq.common.internal.InstanceFiles;
import io.solveq.common.internal.Json;
import io.solveq.formats.internal.files.InputFile;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.http.HttpRequest.BodyPublishers;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import org.apache.commons.io.function.Uncheck;

/** What {@code [MODEL] FILE...} comes to: a request, and the files that go with it. */
public record Inputs(ObjectNode request, List<InputFile> files) {
  public static final String HELP =
      "A whole request; or a model and its instance; or a file whose kind names the model, such as"
          + " .mps, .lp or .tsp. A dash reads standard input.";

  /** With no model named, the request reader later finds it from the file. */
  public static Inputs of(List<String> arguments) {
    String first = arguments.get(0);
    boolean namesModel = first.matches("\\w[\\w-]*") && !Files.isRegularFile(Path.of(first));
    if (namesModel && arguments.size() == 1) {
      throw Refusal.badInput(
          "there is no file named %s. If that is the model, name its instance after it"
              .formatted(first));
    }
    ObjectNode request = Json.MAPPER.createObjectNode();
    return namesModel
        ? new Inputs(request.put("model", first), open(arguments.subList(1, arguments.size())))
        : new Inputs(request, open(arguments));
  }

  public static List<InputFile> open(List<String> names) {
    return names.stream().map(Inputs::open).toList();
  }

  public List<FilePart> uploads() {
    return files.stream().map(Inputs::upload).toList();
  }

  private static InputFile open(String name) {
    try {
      if (name.equals("-")) {
        return InputFile.of("stdin", System.in.readAllBytes());
      }
      Path path = Path.of(name);
      if (Files.isDirectory(path)) {
        throw Refusal.badInput(name + " is a folder; name the files in it");
      }
      // A pipe, as from <(...), can be read only once.
      try (InputStream content = Files.newInputStream(path)) {
        String fileName = InstanceFiles.nameOfUpload(path.getFileName().toString());
        return Files.isRegularFile(path)
            ? InputFile.of(fileName, path)
            : InputFile.of(fileName, content.readAllBytes());
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static FilePart upload(InputFile file) {
    Supplier<InputStream> content = () -> Uncheck.get(file.source()::open);
    return new FilePart(
        file.name(),
        file.size() == 0
            ? BodyPublishers.noBody()
            : BodyPublishers.fromPublisher(BodyPublishers.ofInputStream(content), file.size()));
  }
}
