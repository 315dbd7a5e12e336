package io.solveq.client;

import io.solveq.client.internal.ServiceCall;
import io.solveq.common.JobState;
import io.solveq.common.Termination;
import java.time.Instant;
import java.util.UUID;

/** Which jobs of the history to list. Each method gives a new, narrower filter. */
public final class JobFilter {
  private final ServiceCall call;

  private JobFilter(ServiceCall call) {
    this.call = call;
  }

  public static JobFilter all() {
    return new JobFilter(ServiceCall.get("jobs"));
  }

  public JobFilter model(String model) {
    return and("model", model);
  }

  public JobFilter modelVersion(String version) {
    return and("model_version", version);
  }

  public JobFilter modelDigest(String digest) {
    return and("model_digest", digest);
  }

  public JobFilter variant(String variant) {
    return and("variant", variant);
  }

  public JobFilter state(JobState state) {
    return and("state", state);
  }

  public JobFilter termination(Termination termination) {
    return and("termination", termination);
  }

  public JobFilter label(String key, String value) {
    return and("label", key + ":" + value);
  }

  /** Jobs with this text in their name or labels. */
  public JobFilter containing(String text) {
    return and("q", text);
  }

  public JobFilter pool(String pool) {
    return and("pool", pool);
  }

  public JobFilter instanceHash(String hash) {
    return and("instance_hash", hash);
  }

  public JobFilter parent(UUID job) {
    return and("parent_id", job);
  }

  public JobFilter study(UUID study) {
    return and("study_id", study);
  }

  public JobFilter since(Instant time) {
    return and("since", time);
  }

  public JobFilter until(Instant time) {
    return and("until", time);
  }

  ServiceCall call() {
    return call;
  }

  private JobFilter and(String name, Object value) {
    return new JobFilter(call.query(name, value));
  }
}
