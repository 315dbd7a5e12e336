package io.solveq.solvers.internal.queries;

import io.solveq.catalog.internal.CatalogModel;
import io.solveq.catalog.internal.text.TextModel;
import io.solveq.common.internal.Json;
import io.solveq.common.internal.pipe.Command;
import io.solveq.common.internal.pipe.JobSpec;
import io.solveq.formats.internal.files.InputFile;
import io.solveq.formats.internal.files.Limits;
import io.solveq.modeling.FileType;
import io.solveq.solvers.internal.job.JobBuilder;
import java.io.InputStream;

/** Runs a published model's code for the API, which runs none itself. */
final class ModelQueries {
  private ModelQueries() {}

  static Object answer(CatalogModel model, Command.ModelQuery query) {
    if (query instanceof Command.Describe) {
      return ((TextModel) model).describe();
    } else if (query instanceof Command.BindParameters bind) {
      return model.parameters(bind.variant(), bind.given());
    } else if (query instanceof Command.ReadInstance read) {
      Limits limits = Json.MAPPER.convertValue(read.limits(), Limits.class);
      return model.validate(JobBuilder.opened(read.files(), read.encoding(), limits));
    } else if (query instanceof Command.MakeExample make) {
      Integer size = make.size();
      InputFile file = size == null ? model.example() : model.generate(make.seed(), size);
      return new JobSpec.PipedFile(file.name(), file.read(InputStream::readAllBytes), null);
    }
    Command.Recognize file = (Command.Recognize) query;
    return model.fileTypes().stream()
        .filter(type -> type.name().equals(file.type()))
        .anyMatch(type -> type.recognizer().test(new FileType.Start(file.lines(), file.bytes())));
  }
}
