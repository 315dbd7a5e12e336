package io.solveq.client;

import io.solveq.client.internal.Endpoint;
import io.solveq.client.internal.FilePart;
import io.solveq.client.internal.HttpTransport;
import io.solveq.client.internal.JobEvents;
import io.solveq.client.internal.Patience;
import io.solveq.client.internal.ServiceCall;
import io.solveq.client.internal.Wire;
import io.solveq.common.ConstraintValue;
import io.solveq.common.Event;
import io.solveq.common.Explanation;
import io.solveq.common.Job;
import io.solveq.common.JobRequest;
import io.solveq.common.ModelInfo;
import io.solveq.common.ModelVersion;
import io.solveq.common.PoolInfo;
import io.solveq.common.Solution;
import io.solveq.common.Study;
import io.solveq.common.StudyRequest;
import io.solveq.common.VariableValue;
import io.solveq.common.WorkerInfo;
import java.net.URI;
import java.net.http.HttpClient;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A client of one Solveq service. It is safe to share between threads.
 *
 * <p>Every call is tried again while the service is away or busy, and none can take effect twice.
 * What still fails throws {@link SolveqException}. Lists are streams that fetch a page at a time.
 */
public final class SolveqClient {
  private static final System.Logger LOG = System.getLogger(SolveqClient.class.getName());
  private static final Duration FOREVER = Duration.ofSeconds(Long.MAX_VALUE);
  private static final Duration LONGEST_POLL = Duration.ofSeconds(30);

  private final HttpTransport transport;

  private SolveqClient(Endpoint endpoint, Patience patience, @Nullable HttpClient http) {
    transport =
        new HttpTransport(
            endpoint, patience, http != null ? http : HttpTransport.defaults().build());
  }

  /** For the service in SOLVEQ_URL, by default on this machine, with the key in SOLVEQ_API_KEY. */
  public static SolveqClient fromEnvironment() {
    return new SolveqClient(Endpoint.of(System.getenv()), Patience.DEFAULT, null);
  }

  public static Builder builder(URI url) {
    return new Builder(url);
  }

  /** The settings of a client. */
  public static final class Builder {
    private final URI url;
    private @Nullable String apiKey;
    private @Nullable HttpClient http;
    private Patience patience = Patience.DEFAULT;

    private Builder(URI url) {
      this.url = url;
    }

    public Builder apiKey(String apiKey) {
      this.apiKey = apiKey;
      return this;
    }

    /** For a proxy, or certificates of your own. */
    public Builder httpClient(HttpClient http) {
      this.http = http;
      return this;
    }

    /** How long a call is tried again before it fails. The default is a minute. */
    public Builder retryFor(Duration time) {
      this.patience = Patience.of(time);
      return this;
    }

    public SolveqClient build() {
      return new SolveqClient(new Endpoint(url, apiKey), patience, http);
    }
  }

  /** Submits a job. Its instance is in the request, or in the files. */
  public Job submit(JobRequest request, Path... files) {
    return submit(UUID.randomUUID().toString(), request, files);
  }

  /** With a key of your own, a repeat from any process gives the first job again. */
  public Job submit(String idempotencyKey, JobRequest request, Path... files) {
    return transport.read(submission(request, files).idempotencyKey(idempotencyKey), Job.class);
  }

  /** Throws if the service would refuse this job. Nothing is stored. */
  public void validate(JobRequest request, Path... files) {
    transport.bytes(submission(request, files).query("dry_run", true));
  }

  /** Submits a job and waits for its end. */
  public Job solve(JobRequest request, Path... files) {
    return await(submit(request, files).id());
  }

  /** Starts a child job from an ended one and its solution. */
  public Job rerun(UUID id, JobRequest differences, Path... files) {
    ServiceCall call = ServiceCall.post("jobs", id, "rerun").body(differences, FilePart.all(files));
    return transport.read(call.idempotencyKey(UUID.randomUUID().toString()), Job.class);
  }

  public Job job(UUID id) {
    return transport.read(ServiceCall.get("jobs", id), Job.class);
  }

  /** Waits until the job has ended. */
  public Job await(UUID id) {
    return await(id, FOREVER);
  }

  /** Waits until the job has ended or the time is up, and returns it either way. */
  public Job await(UUID id, Duration time) {
    return poll(ServiceCall.get("jobs", id), Job.class, job -> job.state().hasEnded(), time);
  }

  /** Every event of the job, each once and in order, until its end. Close it to leave early. */
  public Stream<Event> events(UUID id) {
    return events(id, 0);
  }

  /** The same, for the events after the one numbered {@code seq}. */
  public Stream<Event> events(UUID id, long seq) {
    return JobEvents.stream(transport, id, seq).map(json -> Wire.convert(json, Event.class));
  }

  /** Asks the job to stop. It keeps its best solution. */
  public Job cancel(UUID id) {
    return transport.read(ServiceCall.post("jobs", id, "cancel"), Job.class);
  }

  /** Removes a job that has ended. */
  public void delete(UUID id) {
    transport.bytes(ServiceCall.delete("jobs", id));
  }

  /** The best solution so far, also while the job runs. */
  public Optional<Solution> solution(UUID id) {
    try {
      return Optional.of(transport.read(ServiceCall.get("jobs", id, "solution"), Solution.class));
    } catch (SolveqException e) {
      if (e.status() != 404) {
        throw e;
      }
      job(id); // Throws if it is the job that is missing.
      return Optional.empty();
    }
  }

  /** The best solution so far in the model's own terms, read into a record of yours. */
  public <T> Optional<T> solution(UUID id, Class<T> type) {
    return solution(id).map(solution -> Wire.convert(solution.solution(), type));
  }

  /**
   * The best solution as a file: {@code text}, {@code csv}, {@code xlsx} or {@code sol}. If the
   * job's model is lost, the file has only what was stored, and this class logs a warning that says
   * why.
   */
  public byte[] export(UUID id, String format) {
    return transport.bytes(
        ServiceCall.get("jobs", id, "solution").query("format", format).acceptAny(),
        notice -> LOG.log(System.Logger.Level.WARNING, "Job {0}: {1}", id, notice));
  }

  public Stream<VariableValue> variables(UUID id) {
    return transport.items(ServiceCall.get("jobs", id, "variables"), VariableValue.class);
  }

  public Stream<ConstraintValue> constraints(UUID id) {
    return transport.items(ServiceCall.get("jobs", id, "constraints"), ConstraintValue.class);
  }

  /** Why an infeasible or unbounded job has no optimum. */
  public Explanation explanation(UUID id) {
    return transport.read(ServiceCall.get("jobs", id, "explanation"), Explanation.class);
  }

  public String log(UUID id) {
    return transport.text(ServiceCall.get("jobs", id, "log"));
  }

  /** The history, newest first. */
  public Stream<Job> jobs(JobFilter filter) {
    return transport.items(filter.call(), Job.class);
  }

  /** Starts a study. Its instance is in its job, or in the files. */
  public Study submitStudy(StudyRequest request, Path... files) {
    ServiceCall call = ServiceCall.post("studies").body(request, FilePart.all(files));
    return transport.read(call.idempotencyKey(UUID.randomUUID().toString()), Study.class);
  }

  /** The study, with its results so far. */
  public Study study(UUID id) {
    return transport.read(ServiceCall.get("studies", id), Study.class);
  }

  /** Waits until the study has ended. */
  public Study awaitStudy(UUID id) {
    return poll(
        ServiceCall.get("studies", id), Study.class, study -> study.state().hasEnded(), FOREVER);
  }

  /** Asks the study and its jobs to stop. */
  public Study cancelStudy(UUID id) {
    return transport.read(ServiceCall.post("studies", id, "cancel"), Study.class);
  }

  public List<ModelInfo> models() {
    return transport.items(ServiceCall.get("models"), ModelInfo.class).toList();
  }

  /**
   * Publishes a model in MathProg: its core, then any variants and an example. Needs the admin
   * role.
   */
  public ModelInfo publish(String model, Path... files) {
    return transport.read(
        ServiceCall.put("models", model).body(Map.of(), FilePart.all(files)), ModelInfo.class);
  }

  /** A model's versions, newest first. */
  public Stream<ModelVersion> versions(String model) {
    return transport.items(ServiceCall.get("models", model, "versions"), ModelVersion.class);
  }

  public List<WorkerInfo> workers() {
    return transport.items(ServiceCall.get("workers"), WorkerInfo.class).toList();
  }

  public List<PoolInfo> pools() {
    return transport.items(ServiceCall.get("pools"), PoolInfo.class).toList();
  }

  private <T> T poll(ServiceCall call, Class<T> type, Predicate<T> hasEnded, Duration time) {
    long start = System.nanoTime();
    while (true) {
      Duration left = time.minusNanos(System.nanoTime() - start);
      boolean last = left.compareTo(LONGEST_POLL) <= 0;
      double seconds = Math.max(0, (last ? left : LONGEST_POLL).toMillis() / 1000.0);
      T latest = transport.read(call.query("wait", seconds), type);
      if (hasEnded.test(latest) || time.minusNanos(System.nanoTime() - start).getSeconds() < 0) {
        return latest;
      }
    }
  }

  private static ServiceCall submission(JobRequest request, Path... files) {
    return ServiceCall.post("jobs").body(request, FilePart.all(files));
  }
}
