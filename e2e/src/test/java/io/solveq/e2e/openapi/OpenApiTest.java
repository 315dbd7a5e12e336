package io.solveq.e2e.openapi;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.github.classgraph.AnnotationInfo;
import io.github.classgraph.ClassGraph;
import io.github.classgraph.ClassInfo;
import io.github.classgraph.MethodInfo;
import io.github.classgraph.ScanResult;
import io.solveq.common.Delivery;
import io.solveq.common.JobState;
import io.solveq.common.ObjectiveSense;
import io.solveq.common.Problem;
import io.solveq.common.StudyKind;
import io.solveq.common.Termination;
import io.solveq.common.internal.Json;
import io.solveq.common.internal.settings.Settings;
import io.solveq.db.internal.access.Keys;
import io.solveq.db.internal.access.Role;
import io.solveq.db.internal.connection.Database;
import io.solveq.db.internal.connection.DatabaseAddress;
import io.solveq.e2e.support.Http;
import io.solveq.e2e.support.Reply;
import io.solveq.e2e.support.TestStack;
import io.solveq.e2e.testmodels.climb.Climb;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.UUID;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

/** The document as it is served, against the service itself. */
class OpenApiTest {
  private static final String REST = "jakarta.ws.rs.";
  private static final Pattern PLAIN_ROUTE =
      Pattern.compile("\\.(get|post|put|patch|delete|route)\\(\\s*\"(/v1/[^\"*]*)\"");

  private final Http http = TestStack.shared().http();
  private final Contract contract =
      new Contract(http.get("/q/openapi?format=json").expect(200).json());
  private final RouteTour tour = new RouteTour(contract);

  @Test
  void theDocumentHasExactlyTheRoutesOfTheCode() throws IOException {
    assertThat(contract.document().path("openapi").asText()).startsWith("3.1");
    assertThat(contract.operations().keySet())
        .containsExactlyInAnyOrderElementsOf(routesOfTheCode());
    assertThat(Promises.broken(Contract.read(Contract.SOURCE), contract))
        .as("lost on the way from the file")
        .isEmpty();
  }

  /** A route lists the parameters that it knows when it refuses one. */
  @Test
  void eachRouteTakesExactlyTheQueryParametersOfTheDocument() {
    contract
        .operations()
        .forEach(
            (route, operation) -> {
              if (!route.endsWith("/v1/session")) {
                String[] parts =
                    route.replaceAll("\\{\\w+}", UUID.randomUUID().toString()).split(" ");
                String refusal =
                    http.send(parts[0], parts[1] + "?zzzzzzzz=1", null, new byte[0])
                        .expect(400)
                        .as(Problem.class)
                        .detail();
                assertThat(
                        refusal.contains("Valid ones: ")
                            ? refusal.split("Valid ones: ")[1].split(", ")
                            : new String[0])
                    .as(route)
                    .containsExactlyInAnyOrderElementsOf(
                        contract.parameters(operation).stream()
                            .filter(parameter -> parameter.path("in").asText().equals("query"))
                            .map(parameter -> parameter.path("name").asText())
                            .toList());
              }
            });
  }

  @Test
  void examplesFitTheirSchemasAndAWrongFieldDoesNot() {
    JsonNode schemas = contract.document().at("/components/schemas");
    schemas.forEachEntry(
        (name, schema) ->
            schema
                .path("examples")
                .forEach(
                    example -> assertThat(contract.faults(schema, example)).as(name).isEmpty()));

    ObjectNode pool = (ObjectNode) schemas.requiredAt("/Pool/examples/0");
    assertThat(contract.faults(schemas.get("Pool"), pool.deepCopy().put("slots", "two")))
        .hasSize(1);
    assertThat(contract.faults(schemas.get("Pool"), pool.deepCopy().put("undocumented", 1)))
        .hasSize(1);
  }

  @Test
  void theDocumentsEnumsHaveEveryValue() {
    Map.of(
            "State",
            JobState.values(),
            "Termination",
            Termination.values(),
            "Sense",
            ObjectiveSense.values(),
            "StudyKind",
            StudyKind.values())
        .forEach(
            (name, values) ->
                assertThat(contract.document().at("/components/schemas/" + name + "/enum"))
                    .isEqualTo(Json.MAPPER.valueToTree(values)));
  }

  @Test
  void everyRoutesRealResponsesFitTheDocument() {
    visitJobs();
    visitModels();
    visitTextModel();
    visitStudies();
    visitAccess();
    read("/v1", "/workers", "/pools", "/jobs?limit=20", "/jobs?format=csv&limit=1", "/studies");

    assertThat(tour.faults()).isEmpty();
    assertThat(tour.succeeded()).containsExactlyElementsOf(contract.operations().keySet());
  }

  private void visitJobs() {
    for (JsonNode example : examples("Job")) {
      post("/v1/jobs?dry_run=true", example, 200);
      read(
          path("jobs", post("/v1/jobs?wait=60", example, 200)),
          "",
          "/input",
          "/log",
          "/solution",
          "/solutions",
          "/solutions/1",
          "/variables",
          "/constraints",
          "/duals",
          "/solution?format=tables",
          "/formulation",
          "/deliveries");
    }
    String job = path("jobs", post("/v1/jobs?wait=60", examples("Job").get(0), 200));
    Stream.of("text", "csv", "xlsx", "sol")
        .forEach(format -> read(job, "/solution?format=" + format));
    Reply child = post(job + "/rerun?wait=60", examples("Rerun").get(0), 200);
    read(job, "/diff/" + child.json().path("id").asText());
    JsonNode overloaded =
        Json.read("{\"changes\": [{\"pin\": \"pack\", \"value\": 1}]}", JsonNode.class);
    String infeasible = path("jobs", post(job + "/rerun?wait=60", overloaded, 200));
    read(infeasible, "/explanation");
    tour.call(http, "GET", infeasible + "/solution", null, 404);
    post("/v1/checks", examples("Plan").get(0), 200);
    post("/v1/jobs", Json.MAPPER.createObjectNode(), 422);
    tour.call(http, "GET", "/v1/jobs?limit=0", null, 400);
    Reply uploaded =
        http.upload(
            "/v1/jobs?wait=60",
            null,
            Http.Upload.of("x.lp", "Maximize\n obj: x\nSubject To\n c: x >= 1\nEnd\n"));
    tour.hold("POST", "/v1/jobs", uploaded.expect(200));
    read(path("jobs", uploaded), "/input", "/explanation");
    visitLife(path("jobs", post("/v1/jobs", Climb.endless(), 202)));
  }

  private void visitStudies() {
    Map<String, Object> benchmark =
        Map.of(
            "kind", "benchmark",
            "filter", Map.of("model", "knapsack", "termination", "optimal", "limit", 1),
            "contenders", List.of(Map.of("model_digest", "parent"), Map.of("name", "again")));
    post("/v1/studies?wait=60", Json.MAPPER.valueToTree(benchmark), 200);
    for (JsonNode example : examples("Study")) {
      post("/v1/studies?dry_run=true", example, 200);
      String study = path("studies", post("/v1/studies?wait=60", example, 200));
      read(study, "", "/deliveries");
      tour.call(http.with("Accept", "application/json"), "GET", study + "/events", null, 200);
    }
    visitLife(
        path(
            "studies",
            post(
                "/v1/studies",
                Json.MAPPER.createObjectNode().put("kind", "compare").set("job", Climb.endless()),
                202)));
  }

  /** Of a job or a study that runs until it is stopped. */
  private void visitLife(String path) {
    tour.call(http, "GET", path + "?wait=0.1", null, 202);
    tour.call(http, "DELETE", path, null, 409);
    post(path + "/cancel?wait=60", null, 200);
    read(path, "/events");
    tour.call(http.with("Accept", "application/json"), "GET", path + "/events", null, 200);
    tour.call(http, "GET", path + "/events?after=100000", null, 204);
    tour.call(http, "DELETE", path, null, 204);
  }

  /** Between them, these models draw every kind of view but the table. */
  private void visitModels() {
    read("/v1", "/formats", "/solvers");
    read(
        "/v1/models", "", "/climb/versions", "/knapsack/versions", "/knapsack/example?format=xlsx");
    for (String name : List.of("advisors", "hiking", "jobshop", "mip")) {
      String model = "/v1/models/" + name;
      read(model, "", "/schema", "/specification");
      JsonNode example = tour.call(http, "GET", model + "/example", null, 200).json();
      read(path("jobs", post("/v1/jobs?wait=60", example, 200)), "/solution?format=views");
    }
  }

  private void visitTextModel() {
    String model = "/v1/models/toured";
    Http.Upload text =
        Http.Upload.of("core.mod", "param n default 1; var x <= n; maximize most: x;");
    tour.hold("PUT", model, http.publish("toured", text).expect(201));
    read(model, "", "/source", "/specification", "/specification?format=latex", "/versions");
    tour.call(
        http,
        "PUT",
        model + "/current",
        Json.MAPPER.createObjectNode().put("model_version", "1"),
        200);
    tour.call(http, "DELETE", model, null, 204);
  }

  private void visitAccess() {
    try (Database database =
        new Database(DatabaseAddress.of(new Settings(TestStack.shared().settings())), 2)) {
      String key = new Keys(database).create("openapi", Role.READ, null).key();
      post("/v1/session", Json.MAPPER.createObjectNode().put("key", key), 204);
    }
    post("/v1/session", Json.MAPPER.createObjectNode().put("key", "unknown"), 401);
    read("/v1", "/session", "/webhooks/secret");
    tour.call(http, "DELETE", "/v1/session", null, 204);
    // The shared stack calls no webhook, so its lists of deliveries are empty.
    JsonNode delivery =
        Json.MAPPER.valueToTree(new Delivery(1, Instant.EPOCH, 500, null, false, Instant.EPOCH));
    assertThat(
            contract.faults(
                contract.document().requiredAt("/components/schemas/Delivery"), delivery))
        .isEmpty();
  }

  private List<JsonNode> examples(String body) {
    return contract
        .document()
        .requiredAt("/components/requestBodies/" + body + "/content/application~1json/examples")
        .valueStream()
        .map(example -> example.required("value"))
        .toList();
  }

  private Reply post(String target, @Nullable JsonNode body, int status) {
    return tour.call(http, "POST", target, body, status);
  }

  private void read(String base, String... suffixes) {
    Stream.of(suffixes).forEach(suffix -> tour.call(http, "GET", base + suffix, null, 200));
  }

  private static String path(String collection, Reply made) {
    return "/v1/" + collection + "/" + made.json().required("id").asText();
  }

  /** Those that annotations declare, and those that are put on the router by hand. */
  private static Set<String> routesOfTheCode() throws IOException {
    Set<String> routes = new TreeSet<>();
    try (ScanResult scan =
        new ClassGraph()
            .overrideClasspath(TestStack.CHECKOUT.resolve("api/target/classes").toString())
            .enableAllInfo()
            .scan()) {
      for (ClassInfo resource : scan.getClassesWithAnnotation(REST + "Path")) {
        for (MethodInfo method : resource.getDeclaredMethodInfo()) {
          String path =
              (pathOf(resource.getAnnotationInfo(REST + "Path"))
                      + pathOf(method.getAnnotationInfo(REST + "Path")))
                  .replace("//", "/");
          Stream.of("GET", "POST", "PUT", "PATCH", "DELETE")
              .filter(verb -> path.startsWith("/v1/") && method.hasAnnotation(REST + verb))
              .forEach(verb -> routes.add(verb + " " + path));
        }
      }
    }
    try (Stream<Path> sources = Files.walk(TestStack.CHECKOUT.resolve("api/src/main/java"))) {
      for (Path source : sources.filter(Files::isRegularFile).toList()) {
        PLAIN_ROUTE
            .matcher(Files.readString(source))
            .results()
            .forEach(
                route ->
                    routes.add(
                        route.group(1).toUpperCase(Locale.ROOT)
                            + " "
                            + route.group(2).replaceAll(":(\\w+)", "{$1}")));
      }
    }
    return routes;
  }

  private static String pathOf(@Nullable AnnotationInfo annotation) {
    return annotation == null ? "" : annotation.getParameterValues().getValue("value").toString();
  }
}
