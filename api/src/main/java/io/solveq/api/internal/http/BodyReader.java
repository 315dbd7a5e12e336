package io.solveq.api.internal.http;

import com.fasterxml.jackson.databind.JsonNode;
import io.solveq.api.internal.errors.ApiError;
import io.solveq.catalog.internal.Catalog;
import io.solveq.common.internal.InstanceFiles;
import io.solveq.common.internal.Json;
import io.solveq.common.internal.input.RequestFaults;
import io.solveq.common.internal.settings.WorkFolder;
import io.solveq.formats.internal.documents.Documents;
import io.solveq.formats.internal.files.InputFile;
import io.solveq.formats.internal.files.OpenedFiles;
import jakarta.inject.Singleton;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import org.apache.commons.io.function.Uncheck;
import org.jboss.resteasy.reactive.server.multipart.FormValue;
import org.jboss.resteasy.reactive.server.multipart.MultipartFormDataInput;

/** Reads a request's body, as one document or as a form. */
@Singleton
public record BodyReader(Catalog bundled, WorkFolder folder) {
  private static final int IN_MEMORY = 1 << 20;

  /** Reads JSON or YAML whatever the content type says, since {@code curl -d} calls it a form. */
  public Body read(InputStream in, Call call) {
    try {
      byte[] head = in.readNBytes(IN_MEMORY);
      if (head.length < IN_MEMORY) {
        return new Body(document(InputFile.of("request", head)), List.of());
      }
      Path file = call.scratch(folder);
      Files.copy(new SequenceInputStream(new ByteArrayInputStream(head), in), file);
      return new Body(document(InputFile.of("request", file)), List.of());
    } catch (IOException e) {
      throw new ApiError(400, "The request's body broke off before its end. Send it again.");
    }
  }

  public Body read(MultipartFormDataInput form) {
    JsonNode json = Json.MAPPER.createObjectNode();
    List<InputFile> files = new ArrayList<>();
    for (Map.Entry<String, Collection<FormValue>> part : form.getValues().entrySet()) {
      if (part.getKey().equals("file")) {
        // A browser sends one empty part for a file field that was left empty.
        part.getValue().stream()
            .map(value -> file(value, "file"))
            .filter(file -> file.size() > 0 || !file.name().equals("file"))
            .forEach(files::add);
      } else if (part.getKey().equals("request") && part.getValue().size() == 1) {
        json = document(file(part.getValue().iterator().next(), "request"));
      } else {
        throw new ApiError(
            400,
            "The form has a part "
                + RequestFaults.quote(part.getKey())
                + " too many. It takes one part \"request\", with the request's JSON, and any number of parts \"file\".");
      }
    }
    return new Body(json, files);
  }

  private JsonNode document(InputFile file) {
    if (file.size() == 0) {
      return Json.MAPPER.createObjectNode();
    }
    if (isForAModel(file)) {
      throw new ApiError(
          400,
          "The body is a model's file, where a JSON request belongs. Send the file as a form: curl -F file=@NAME.");
    }
    return Documents.read(file);
  }

  private boolean isForAModel(InputFile body) {
    try (OpenedFiles opened = new OpenedFiles(List.of(body), bundled.fileTypes(), folder.path())) {
      return bundled.modelOf(opened.list()).isPresent();
    }
  }

  private static InputFile file(FormValue value, String fallbackName) {
    String name =
        value.getFileName() == null || value.getFileName().isBlank()
            ? fallbackName
            : InstanceFiles.nameOfUpload(value.getFileName());

    if (!value.isFileItem()) {
      return InputFile.of(name, value.getValue().getBytes(StandardCharsets.UTF_8));
    }
    long size = Uncheck.getAsLong(value.getFileItem()::getFileSize);
    return new InputFile(name, size, value.getFileItem()::getInputStream);
  }
}
