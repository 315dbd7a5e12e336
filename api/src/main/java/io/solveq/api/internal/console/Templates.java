package io.solveq.api.internal.console;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import io.solveq.api.internal.models.CapabilityResource;
import io.solveq.common.JobState;
import io.solveq.common.ModelInfo;
import io.solveq.common.Problem;
import io.solveq.common.Termination;
import io.solveq.common.internal.SolverName;
import java.util.List;
import java.util.UUID;

/** The files of templates/console. The build checks their expressions against these types. */
@CheckedTemplate(basePath = "console", defaultName = CheckedTemplate.HYPHENATED_ELEMENT_NAME)
final class Templates {
  private Templates() {}

  static native TemplateInstance history(
      List<ModelInfo> models, List<JobState> states, List<Termination> terminations);

  static native TemplateInstance newJob(
      List<ModelInfo> models,
      List<CapabilityResource.FormatInfo> formats,
      List<SolverName> solvers);

  static native TemplateInstance job(UUID id, List<CapabilityResource.FormatInfo> formats);

  static native TemplateInstance compare();

  static native TemplateInstance studies();

  static native TemplateInstance study(UUID id);

  static native TemplateInstance models(List<ModelInfo> models);

  static native TemplateInstance model(ModelInfo model, boolean pinned, boolean editable);

  static native TemplateInstance editor();

  static native TemplateInstance workers();

  static native TemplateInstance signIn();

  static native TemplateInstance failure(Problem problem);
}
