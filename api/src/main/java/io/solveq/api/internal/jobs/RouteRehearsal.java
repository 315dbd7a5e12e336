package io.solveq.api.internal.jobs;

import io.quarkus.vertx.http.HttpServerStart;
import io.solveq.api.internal.access.AccessSettings;
import io.solveq.common.internal.settings.Settings;
import io.solveq.db.internal.jobs.SampleJob;
import io.vertx.core.Future;
import io.vertx.core.Vertx;
import io.vertx.core.http.HttpClient;
import io.vertx.core.http.HttpClientOptions;
import io.vertx.core.http.HttpClientResponse;
import io.vertx.core.http.HttpMethod;
import jakarta.enterprise.event.ObservesAsync;
import jakarta.inject.Singleton;
import java.util.UUID;

/** Loads the code of the routes, by two requests to this process that store nothing. */
@Singleton
record RouteRehearsal(Vertx vertx, Settings settings, AccessSettings access) {
  void play(@ObservesAsync HttpServerStart server) {
    // The process has no key of its own.
    if (settings.rehearsals() == 0 || access.needsKey() || !access.loopbackOnly()) {
      return;
    }
    HttpClient self =
        vertx.createHttpClient(
            new HttpClientOptions()
                .setDefaultHost(server.options().getHost())
                .setDefaultPort(server.options().getPort()));
    SampleJob sample = SampleJob.ofRound(0);
    String request =
        "{\"model\": \"%s\", \"instance\": %s}".formatted(sample.model(), sample.text());
    call(self, HttpMethod.POST, "/v1/jobs?dry_run=true&wait=1", request)
        .compose(
            done -> call(self, HttpMethod.GET, "/v1/jobs/" + UUID.randomUUID() + "?wait=1", ""))
        .onComplete(done -> self.close());
  }

  private static Future<?> call(HttpClient self, HttpMethod method, String path, String body) {
    return self.request(method, path)
        .compose(request -> request.send(body))
        .compose(HttpClientResponse::body);
  }
}
