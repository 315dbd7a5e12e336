package io.solveq.cli.requests;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.solveq.cli.outcome.Refusal;
import io.solveq.client.internal.ServiceCall;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that matter only to a service: how a job is queued and found again. */
public final class QueueFlags {
  @Option(
      names = "--model-version",
      paramLabel = "VERSION",
      description = "Default: the current one.")
  @Nullable String modelVersion;

  @Option(
      names = "--model-digest",
      paramLabel = "DIGEST",
      description = "One build of the model. For a rerun, `parent` keeps the job's own.")
  @Nullable String modelDigest;

  @Option(names = "--name", paramLabel = "TEXT", description = "A name for the history.")
  @Nullable String name;

  @Option(
      names = {"-l", "--label"},
      paramLabel = "KEY=VALUE",
      description = "A label to filter the history by.")
  List<String> labels = new ArrayList<>();

  @Option(names = "--priority", paramLabel = "N", description = "Higher goes first. Default: 0.")
  @Nullable Integer priority;

  @Option(names = "--pool", paramLabel = "NAME", description = "The pool of workers to run on.")
  @Nullable String pool;

  @Option(names = "--webhook", paramLabel = "URL", description = "An address to call at the end.")
  @Nullable String webhook;

  @Option(
      names = "--idempotency-key",
      paramLabel = "KEY",
      description = "With the same key, a repeat starts nothing new.")
  String idempotencyKey = UUID.randomUUID().toString();

  @Option(
      names = {"-d", "--detach"},
      description = "Print the id, and do not wait.")
  boolean detach;

  public boolean detaches() {
    return detach;
  }

  public void applyTo(ObjectNode request) {
    SolveFlags.set(request, "model_version", modelVersion);
    SolveFlags.set(request, "model_digest", modelDigest);
    SolveFlags.set(request, "name", name);
    SolveFlags.set(request, "priority", priority);
    SolveFlags.set(request, "pool", pool);
    SolveFlags.set(request, "webhook", webhook);
    for (String given : labels) {
      KeyValue label = KeyValue.parse("--label", given);
      KeyValue.child(request, "labels").put(label.key(), label.text());
    }
  }

  public ServiceCall keyed(ServiceCall call) {
    if (!idempotencyKey.matches("[!-~]+")) {
      throw Refusal.badInput("--idempotency-key must be printable ASCII, with no space");
    }
    return call.idempotencyKey(idempotencyKey);
  }
}
