package io.solveq.cli.jobs;

import com.fasterxml.jackson.databind.JsonNode;
import io.solveq.cli.outcome.Exit;
import io.solveq.cli.outcome.JsonFlag;
import io.solveq.cli.remote.Ids;
import io.solveq.cli.reports.JobReport;
import io.solveq.cli.terminal.Screen;
import io.solveq.cli.terminal.Style;
import io.solveq.client.internal.HttpTransport;
import io.solveq.client.internal.ServiceCall;
import io.solveq.client.internal.Wire;
import io.solveq.common.Explanation;
import java.util.UUID;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
    name = "explain",
    description = "Say why a job is infeasible or unbounded.",
    footer = {"%nExample:", "  solveq explain last"})
public final class ExplainCommand extends JobCommand {
  @Mixin JsonFlag json = new JsonFlag();

  @Override
  int run(HttpTransport service, UUID job) {
    JsonNode answer = service.json(ServiceCall.get("jobs", job, "explanation"));
    Explanation explanation = Wire.convert(answer, Explanation.class);
    json.print(answer, () -> JobReport.explanation(explanation));
    if (!json.isSet() && !explanation.conflict().isEmpty()) {
      String rerun = "solveq rerun " + Ids.shorten(job);
      Screen.ERR.line(
          Style.FAINT.of("To try without one: " + rerun + " --omit NAME, or --relax NAME"));
    }
    return Exit.DONE;
  }
}
