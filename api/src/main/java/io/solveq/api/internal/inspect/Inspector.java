package io.solveq.api.internal.inspect;

import com.fasterxml.jackson.databind.JsonNode;
import io.solveq.api.internal.errors.ApiError;
import io.solveq.api.internal.http.Call;
import io.solveq.common.internal.Json;
import io.solveq.common.internal.SolveOptions;
import io.solveq.common.internal.pipe.Command;
import io.solveq.common.internal.pipe.JobSpec;
import io.solveq.common.internal.pipe.Report;
import io.solveq.common.internal.pipe.SolverProcess;
import io.solveq.common.internal.settings.Setting;
import io.solveq.common.internal.settings.Settings;
import io.solveq.common.internal.settings.WorkFolder;
import io.solveq.formats.internal.files.InputFile;
import io.solveq.intake.internal.ValidRequest;
import jakarta.inject.Singleton;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;

/** Runs models' code for the API, in child processes with limits on time and memory. */
@Singleton
public final class Inspector {
  private static final Duration KEPT_IDLE = Duration.ofMinutes(10);

  /** The most time and input that a submission's check of its solver and changes may take. */
  private static final Duration VALIDATION_TIME = Duration.ofSeconds(5);

  private static final long VALIDATION_BYTES = 20 << 20;

  private final ProcessTurns turns = new ProcessTurns(Instant::now);
  private final InspectorPool<InspectorProcess> pool;
  private final WorkFolder folder;
  private final Duration limit;

  /** What one child process may take. */
  public record Allowance(int memoryMb, Duration time) {
    public static Allowance of(Settings settings) {
      return new Allowance(
          settings.integer(Setting.INSPECT_MEMORY_MB, 2048, 128, Integer.MAX_VALUE),
          settings.seconds(Setting.INSPECT_SECONDS, 60, 1));
    }
  }

  Inspector(Settings settings, WorkFolder folder) {
    this.folder = folder;
    Allowance allowance = Allowance.of(settings);
    SolverProcess.Launch launch = folder.launch(allowance.memoryMb());
    pool = new InspectorPool<>(() -> InspectorProcess.start(launch));
    limit = allowance.time();
  }

  /** A request as a child process takes it. Its large files last until the response has ended. */
  public JobSpec spec(ValidRequest request, Call call) {
    return request.spec(1, SolveOptions.LEAST_MEMORY_MB, call.scratch(folder));
  }

  /** The reply's body. A refusal, or a model that cannot be built, is an {@link ApiError}. */
  public JsonNode ask(String tenant, Command.Query query) {
    return body(respond(tenant, query));
  }

  static JsonNode body(Report.Response response) {
    if (response instanceof Report.Refusal refusal) {
      throw refusal.faults().isEmpty()
          ? new ApiError(422, "The formulation cannot be built: " + refusal.detail())
          : ApiError.of(422, refusal.faults());
    }
    return ((Report.Reply) response).body();
  }

  public Report.Response respond(String tenant, Command.Question question) {
    return exchange(tenant, question, limit)
        .orElseThrow(
            () ->
                ApiError.retryLater(
                    503,
                    "Too many requests are waiting for the code of the model "
                        + question.model()
                        + " or of others. Try again shortly.",
                    5));
  }

  /**
   * Adds warnings to a request that needs its formulation, or refuses it. If the build is slow or
   * throws, the worker decides.
   */
  public ValidRequest validate(String tenant, ValidRequest request) {
    if (!request.needsFormulation()
        || request.instance().files().stream().mapToLong(InputFile::size).sum()
            > VALIDATION_BYTES) {
      return request;
    }
    Path scratch = folder.fresh("validation");
    try {
      Report.Response report =
          exchange(
                  tenant,
                  new Command.Validate(request.spec(1, SolveOptions.LEAST_MEMORY_MB, scratch)),
                  VALIDATION_TIME)
              .orElse(null);
      if (report instanceof Report.Refusal refusal && !refusal.faults().isEmpty()) {
        throw ApiError.of(422, refusal.faults());
      }
      return report instanceof Report.Reply reply
          ? request.withWarnings(List.of(Json.MAPPER.convertValue(reply.body(), String[].class)))
          : request;
    } finally {
      WorkFolder.delete(scratch);
    }
  }

  private Optional<Report.Response> exchange(
      String tenant, Command.Question question, Duration patience) {
    return turns
        .take(tenant, question.model(), patience)
        .map(turn -> askInTurn(turn, question, patience));
  }

  private Report.Response askInTurn(
      ProcessTurns.Turn turn, Command.Question question, Duration patience) {
    try (turn) {
      InspectorProcess process = pool.take();
      turn.began();
      try {
        return process.ask(question, patience);
      } finally {
        pool.giveBack(process);
      }
    } catch (InspectorProcess.NotStarted e) {
      return Report.Refusal.of(String.valueOf(e.getMessage()));
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return Report.Refusal.of("the service is stopping");
    }
  }

  public void closeIdle() {
    pool.closeIdleSince(Instant.now().minus(KEPT_IDLE));
  }

  public void close() {
    pool.closeIdleSince(Instant.MAX);
  }
}
