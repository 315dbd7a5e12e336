package io.solveq.api.internal.results;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.NullNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.solveq.api.internal.http.Call;
import io.solveq.api.internal.jobs.JobFinder;
import io.solveq.api.internal.jobs.StoredRequests;
import io.solveq.common.JobDiff;
import io.solveq.common.JobDiff.Entry;
import io.solveq.common.internal.Json;
import io.solveq.common.internal.input.RequestFaults;
import io.solveq.common.internal.pipe.Answer;
import io.solveq.db.internal.jobs.StoredJob;
import io.solveq.db.internal.queue.ProgressUpdate.Kept;
import io.solveq.formats.internal.documents.Documents;
import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;

/** Compares two jobs: what was asked, and what came out. */
@Path("/v1")
public final class DiffResource {
  private static final long COMPARED_BYTES = 4 << 20;
  private static final List<String> RESULT =
      List.of(
          "state",
          "termination",
          "objective",
          "bound",
          "relative_gap",
          "proof",
          "solver",
          "model_version",
          "model_digest");

  private final JobFinder finder;
  private final SolutionFinder solutions;
  private final StoredRequests requests;

  DiffResource(JobFinder finder, SolutionFinder solutions, StoredRequests requests) {
    this.finder = finder;
    this.solutions = solutions;
    this.requests = requests;
  }

  @GET
  @Path("/jobs/{id}/diff/{other}")
  @Produces(MediaType.APPLICATION_JSON)
  public JobDiff diff(RoutingContext context, @RestPath String id, @RestPath String other) {
    Call call = Call.of(context, "limit");
    StoredJob a = finder.find(call, id);
    StoredJob b = finder.find(call, other);
    int limit = call.limit();
    Optional<Answer> first = solutions.bestIfAny(a.job()).map(Kept::answer);
    Optional<Answer> second = solutions.bestIfAny(b.job()).map(Kept::answer);
    boolean same = a.job().instanceHash().equals(b.job().instanceHash());
    List<Entry> variables =
        first.isPresent() && second.isPresent()
            ? numbers(
                SolutionFinder.byName(first.get().values()),
                SolutionFinder.byName(second.get().values()),
                0.0)
            : List.of();
    return new JobDiff(
        a.job().id(),
        b.job().id(),
        trees("", StoredRequests.request(a), StoredRequests.request(b)).toList(),
        same,
        same ? List.of() : instances(a, b, call).limit(limit).toList(),
        trees("", result(a), result(b))
            .map(entry -> new Entry(entry.name().substring(1), entry.a(), entry.b()))
            .toList(),
        numbers(
            first.map(Answer::objectives).orElse(Map.of()),
            second.map(Answer::objectives).orElse(Map.of()),
            null),
        variables.stream().limit(limit).toList(),
        variables.size());
  }

  private static JsonNode result(StoredJob stored) {
    return Json.MAPPER.<ObjectNode>valueToTree(stored.job()).retain(RESULT);
  }

  /** Only documents can be compared place by place. */
  private Stream<Entry> instances(StoredJob a, StoredJob b, Call call) {
    return document(a, call).stream()
        .flatMap(
            first ->
                document(b, call).stream().flatMap(second -> trees("/instance", first, second)));
  }

  private Optional<JsonNode> document(StoredJob stored, Call call) {
    List<String> names = stored.instance().fileNames();
    return names.size() == 1 && names.get(0).matches("(?is).*\\.(json|ya?ml)")
        ? requests.files(stored, call).stream()
            .filter(file -> file.size() <= COMPARED_BYTES)
            .map(Documents::read)
            .findFirst()
        : Optional.empty();
  }

  private static Stream<Entry> trees(String pointer, JsonNode a, JsonNode b) {
    if (a.isObject() && b.isObject()) {
      return Stream.of(a, b)
          .flatMap(JsonNode::propertyStream)
          .map(Map.Entry::getKey)
          .distinct()
          .flatMap(key -> trees(pointer + RequestFaults.step(key), a.path(key), b.path(key)));
    } else if (a.isArray() && b.isArray()) {
      return IntStream.range(0, Math.max(a.size(), b.size()))
          .boxed()
          .flatMap(index -> trees(pointer + "/" + index, a.path(index), b.path(index)));
    }
    boolean equal =
        a.isNumber() && b.isNumber()
            ? a.decimalValue().compareTo(b.decimalValue()) == 0
            : orNull(a).equals(orNull(b));
    return equal ? Stream.empty() : Stream.of(new Entry(pointer, orNull(a), orNull(b)));
  }

  private static JsonNode orNull(JsonNode node) {
    return node.isMissingNode() ? NullNode.instance : node;
  }

  private static List<Entry> numbers(
      Map<String, Double> a, Map<String, Double> b, @Nullable Double absent) {
    return Stream.concat(a.keySet().stream(), b.keySet().stream())
        .distinct()
        .filter(name -> differ(a.getOrDefault(name, absent), b.getOrDefault(name, absent)))
        .map(
            name ->
                new Entry(
                    name,
                    Json.MAPPER.valueToTree(a.getOrDefault(name, absent)),
                    Json.MAPPER.valueToTree(b.getOrDefault(name, absent))))
        .toList();
  }

  /** Solvers' last digits are noise. */
  private static boolean differ(@Nullable Double a, @Nullable Double b) {
    return a == null || b == null || Math.abs(a - b) > 1e-9 * Math.max(1, Math.abs(a));
  }
}
