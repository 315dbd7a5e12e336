package io.solveq.e2e.teams;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ObjectNode;
import com.tngtech.archunit.core.domain.properties.HasAnnotations;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import io.solveq.common.Job;
import io.solveq.db.internal.access.Keys;
import io.solveq.db.internal.access.Role;
import io.solveq.e2e.jobs.Knapsacks;
import io.solveq.e2e.support.Http;
import io.solveq.e2e.support.Reply;
import io.solveq.e2e.support.TestStack;
import io.solveq.e2e.testmodels.climb.Climb;
import java.io.IOException;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

class AccessTest extends TeamStack {
  private static final String SECRET = "merger-plan";

  private static Http owner;
  private static Job job;
  private static String study;
  private static Http revoked;

  private record Route(String method, String template, String path) {
    Reply call(Http http) {
      return http.send(
          method,
          path,
          "application/json",
          method.equals("POST") ? "{}".getBytes(StandardCharsets.UTF_8) : new byte[0]);
    }
  }

  @BeforeAll
  static void fill() {
    owner = as("owner", Role.ADMIN);
    ObjectNode request = Knapsacks.random(1, 10).request().put("name", SECRET);
    job = owner.solve(request);
    study =
        owner
            .post("/v1/studies?wait=60", Map.of("kind", "compare", "job", request))
            .expect(200)
            .json()
            .required("id")
            .asText();
    Keys.Created key = keys.create("owner", Role.ADMIN, null);
    revoked = bearing(key.key());
    revoked.get("/v1/jobs").expect(200);
    keys.revoke(key.details().id());
  }

  private static List<Route> routes() {
    List<Route> routes = new ArrayList<>();
    for (var path :
        stack
            .http()
            .get("/q/openapi?format=json")
            .expect(200)
            .json()
            .required("paths")
            .properties()) {
      String filled =
          path.getKey()
              .replaceFirst("^/v1/studies/\\{\\w+}", "/v1/studies/" + study)
              .replaceFirst("^/v1/models/\\{\\w+}", "/v1/models/knapsack")
              .replaceFirst("/solutions/\\{\\w+}", "/solutions/1")
              .replaceAll("\\{\\w+}", job.id().toString());
      Stream.of("get", "post", "put", "patch", "delete")
          .filter(path.getValue()::has)
          .forEach(
              method ->
                  routes.add(new Route(method.toUpperCase(Locale.ROOT), path.getKey(), filled)));
    }
    // Signing in and out are the two routes that need no caller.
    routes.removeIf(
        route ->
            route.path().startsWith("/q/")
                || (route.path().equals("/v1/session") && !route.method().equals("GET")));
    assertThat(routes).hasSizeGreaterThan(30);
    return routes;
  }

  /** Every page that the console's code declares. */
  private static List<String> pages() {
    List<String> pages =
        new ClassFileImporter()
                .importPath(
                    TestStack.CHECKOUT.resolve("api/target/classes/io/solveq/api/internal/console"))
                .stream()
                .flatMap(type -> type.getMethods().stream())
                .filter(method -> method.isAnnotatedWith("jakarta.ws.rs.GET"))
                .map(
                    method ->
                        ("/" + pathOf(method.getOwner()) + "/" + pathOf(method))
                            .replaceAll("/+", "/"))
                .filter(path -> !path.startsWith("/assets") && !path.equals("/sign-in"))
                .map(
                    path ->
                        path.replace("studies/{id}", "studies/" + study)
                            .replace("{id}", job.id().toString())
                            .replace("{name}", "knapsack"))
                .toList();
    assertThat(pages).contains("/", "/jobs/" + job.id(), "/studies/" + study);
    return pages;
  }

  private static Object pathOf(HasAnnotations<?> declaration) {
    return declaration
        .tryGetAnnotationOfType("jakarta.ws.rs.Path")
        .flatMap(path -> path.get("value"))
        .orElse("");
  }

  @Test
  void noRouteOrPageLeaksOrChangesAnything() {
    Supplier<List<String>> everything =
        () ->
            Stream.of("/v1/jobs", "/v1/studies")
                .map(path -> owner.get(path).expect(200).text())
                .toList();
    List<String> before = everything.get();
    Http reader = as("owner", Role.READ);
    Http stranger = as("stranger", Role.ADMIN);
    for (Route route : routes()) {
      assertThat(Stream.of(stack.http(), revoked).map(http -> route.call(http).status()))
          .as("%s", route)
          .containsOnly(401);
      boolean forReaders =
          route.method().equals("GET") && !route.path().equals("/v1/webhooks/secret");
      assertThat(route.call(reader).status())
          .as("%s", route)
          .isIn(forReaders ? List.of(200, 404) : List.of(403));
      Reply foreign = route.call(stranger);
      assertThat(foreign.text()).as("%s", route).doesNotContain(SECRET, job.instanceHash());
      if (route.template().matches("/v1/(jobs|studies)/.*")) {
        assertThat(foreign.status()).as("%s", route).isEqualTo(404);
      } else {
        assertThat(foreign.text()).as("%s", route).doesNotContain(job.id().toString(), study);
      }
    }
    for (String page : pages()) {
      assertThat(
              Stream.of(stack.http(), revoked)
                  .map(http -> http.get(page).expect(303).header("Location")))
          .allMatch(next -> next.startsWith("/sign-in?next="));
      reader.get(page).expect(200);
      assertThat(stranger.get(page).text()).as(page).doesNotContain(SECRET);
    }
    assertThat(everything.get()).isEqualTo(before);
  }

  @Test
  void aSubmitKeyCannotDeleteAndKeysAreStoredHashed() {
    Keys.Created key = keys.create("owner", Role.SUBMIT, null);
    bearing(key.key()).delete("/v1/jobs/" + job.id()).expect(403);
    String stored =
        database
            .jdbi()
            .withHandle(
                handle ->
                    handle
                        .select("select json_agg(k)::text from api_keys k")
                        .mapTo(String.class)
                        .one());
    assertThat(stored)
        .contains(key.details().id())
        .doesNotContain(key.key().substring(key.key().length() - 32));
  }

  @Test
  void theCookieWorksOnlyFromOurOwnPagesAndEndsWithItsKey() {
    Keys.Created key = keys.create("owner", Role.SUBMIT, null);
    stack.http().post("/v1/session", Map.of("key", "sq_guess")).expect(401);
    String cookie =
        stack.http().post("/v1/session", Map.of("key", key.key())).expect(204).header("Set-Cookie");
    assertThat(cookie)
        .containsIgnoringCase("HttpOnly")
        .contains("SameSite=Lax")
        .doesNotContain(key.key());
    Http browser = stack.http().with("Cookie", cookie.substring(0, cookie.indexOf(';')));
    String cancel = "/v1/jobs/" + job.id() + "/cancel";
    assertThat(browser.get("/v1/session").json().path("tenant").asText()).isEqualTo("owner");
    browser.post(cancel).expect(403);
    browser.with("Origin", "https://other.example").post(cancel).expect(403);
    browser.with("Origin", "http://" + stack.http().uri().getAuthority()).post(cancel).expect(200);
    keys.revoke(key.details().id());
    browser.get("/v1/session").expect(401);
  }

  @Test
  void anOidcTokenNamesItsTenantAndRole() throws Exception {
    Map<String, Object> claims = Map.of("tenant", "owner", "roles", List.of("solveq-read"));
    assertThat(bearing(peer.token(claims)).job(job.id()).name()).isEqualTo(SECRET);
    bearing(peer.token(claims)).post("/v1/jobs", "{}").expect(403);
    assertThat(bearing(peer.token(claims, Peer.newSigner())).get("/v1/jobs").expect(401).text())
        .contains("Authorization: Bearer");
    bearing(peer.token(Map.of("tenant", "owner", "roles", List.of("solveq-read"), "aud", "other")))
        .get("/v1/jobs")
        .expect(401);
    bearing(peer.token(Map.of("tenant", "owner", "roles", List.of("solveq-read"), "exp", 1)))
        .get("/v1/jobs")
        .expect(401);
    bearing(peer.token(Map.of("tenant", "owner", "groups", List.of("solveq-read"))))
        .get("/v1/jobs")
        .expect(403);
    bearing(peer.token(Map.of("roles", List.of("solveq-admin")))).get("/v1/jobs").expect(403);
  }

  @Test
  void withNoKeysAnotherSitesPageCannotDriveTheApi() throws IOException {
    Http open = TestStack.shared().http();
    open.with("Origin", "https://other.example").post("/v1/jobs", Climb.endless()).expect(403);
    try (Socket socket = new Socket(open.uri().getHost(), open.uri().getPort())) {
      socket
          .getOutputStream()
          .write(
              "GET /v1/jobs HTTP/1.1\r\nHost: other.example\r\nConnection: close\r\n\r\n"
                  .getBytes(StandardCharsets.US_ASCII));
      assertThat(new String(socket.getInputStream().readAllBytes(), StandardCharsets.UTF_8))
          .startsWith("HTTP/1.1 403");
    }
  }
}
