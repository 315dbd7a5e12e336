package io.solveq.api.internal.jobs;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.solveq.api.internal.errors.ApiError;
import io.solveq.api.internal.http.Body;
import io.solveq.api.internal.http.Call;
import io.solveq.common.Fault;
import io.solveq.common.Job;
import io.solveq.common.Problem;
import io.solveq.common.internal.InstanceFiles;
import io.solveq.common.internal.input.BadInput;
import io.solveq.db.internal.jobs.NewJob;
import io.solveq.db.internal.jobs.StoredJob;
import io.solveq.db.internal.results.Solutions;
import io.solveq.formats.internal.files.InputFile;
import io.solveq.formats.internal.sol.SolFiles;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Makes a child job from an ended one: its request with overrides, started from its solution. */
@Singleton
record Reruns(JobFinder finder, StoredRequests requests, Solutions solutions, Submitter submitter) {
  private static final Pattern CHANGE = Pattern.compile("^/changes/(\\d+)");

  NewJob prepare(Call call, Body overrides, NewJob.Origin origin) {
    StoredJob parent = finder.find(call, String.valueOf(origin.parentId()));
    Job job = parent.job();
    if (!job.state().hasEnded()) {
      String advice = "Wait for its end or cancel it, then rerun it.";
      throw new ApiError(409, "Job " + job.id() + " is " + job.state() + ". " + advice);
    }
    ObjectNode request = StoredRequests.overridden(parent, overrides.object());
    List<InputFile> files = new ArrayList<>(overrides.files());
    if (!request.hasNonNull("instance") && files.stream().allMatch(SolFiles::isSol)) {
      files.addAll(requests.files(parent, call));
    } else if (InstanceFiles.FIRST_RELEASE_ENCODING.equals(job.encoding())
        && !overrides.json().has("encoding")) {
      // New files are read as in any new job, not as release 0.1.0 read the parent's.
      request.remove("encoding");
    }
    NewJob.Start start =
        solutions
            .find(job.id(), job.solutionCount())
            .map(best -> new NewJob.Start(best.answer().values(), false))
            .orElse(null);
    try {
      return submitter.prepare(call.tenant(), new Body(request, files), origin, start);
    } catch (ApiError | BadInput refusal) {
      Problem problem = ApiError.from(refusal).problem();
      int inherited = request.path("changes").size() - overrides.json().path("changes").size();
      throw problem.errors().isEmpty()
          ? refusal
          : ApiError.of(
              problem.status(),
              problem.errors().stream().map(fault -> inBody(fault, inherited)).toList());
    }
  }

  /** Pointers count the parent's changes too, and the user's body does not have those. */
  private static Fault inBody(Fault fault, int inherited) {
    Matcher change = CHANGE.matcher(String.valueOf(fault.pointer()));
    if (!change.find()) {
      return fault;
    }
    int index = Integer.parseInt(change.group(1));
    return index >= inherited
        ? Fault.at(change.replaceFirst("/changes/" + (index - inherited)), fault.detail())
        : Fault.at(
            "/changes",
            "the parent's change %s no longer applies: %s Send \"changes\": null to drop the parent's."
                .formatted(index, fault.detail()));
  }
}
