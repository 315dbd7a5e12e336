package io.solveq.api.internal.events;

import static java.util.Objects.requireNonNullElse;

import io.solveq.api.internal.errors.ApiError;
import io.solveq.api.internal.http.Call;
import io.solveq.api.internal.jobs.JobFinder;
import io.solveq.common.Event;
import io.solveq.common.Page;
import io.solveq.common.internal.Json;
import io.solveq.common.internal.settings.Setting;
import io.solveq.common.internal.settings.Settings;
import io.solveq.db.internal.connection.Database;
import io.solveq.db.internal.jobs.StoredJob;
import io.solveq.db.internal.results.Events;
import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import jakarta.ws.rs.core.MediaType;
import java.time.Duration;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** A job's events, as a stream or a list. A plain route, since a stream needs the socket's pace. */
@Singleton
public final class EventRoutes {
  private final JobFinder finder;
  private final JobSignals signals;
  private final Events events;
  private final Duration heartbeat;

  EventRoutes(JobFinder finder, JobSignals signals, Database database, Settings settings) {
    this.finder = finder;
    this.signals = signals;
    this.events = new Events(database);
    this.heartbeat = heartbeat(settings);
  }

  void install(@Observes Router router) {
    router.get("/v1/jobs/:id/events").handler(this::serve);
  }

  public static Duration heartbeat(Settings settings) {
    return settings.seconds(Setting.STREAM_HEARTBEAT_SECONDS, 15, 1);
  }

  public static boolean wantsList(RoutingContext context) {
    String accept = requireNonNullElse(context.request().getHeader("Accept"), "");
    return accept.contains("application/json") && !accept.contains("text/event-stream");
  }

  /**
   * The last event that the reader has. A browser that reconnects sends the header and its old
   * query.
   */
  public static long after(Call call) {
    String header = call.context().request().getHeader("Last-Event-ID");
    if (header == null || header.isEmpty()) {
      return call.number("cursor", call.number("after", 0, 0, Long.MAX_VALUE), 0, Long.MAX_VALUE);
    }
    if (!header.matches("\\d{1,18}")) {
      throw Call.wrong("Last-Event-ID", header, "the seq of an event");
    }
    return Long.parseLong(header);
  }

  private record Opening(StoredJob stored, long after, @Nullable Page<Event> page) {}

  private void serve(RoutingContext context) {
    context
        .vertx()
        .executeBlocking(() -> open(context), false)
        .onFailure(failure -> ApiError.from(failure).send(context.response()))
        .onSuccess(
            opening -> {
              if (opening.page() != null) {
                context
                    .response()
                    .putHeader("Content-Type", MediaType.APPLICATION_JSON)
                    .end(Json.write(opening.page()));
              } else if (opening.stored().job().state().hasEnded()
                  && opening.after() >= opening.stored().lastEvent()) {
                // The status that tells a browser not to reconnect.
                context.response().setStatusCode(204).end();
              } else if (!context.response().closed()) {
                stream(context, opening.stored().job().id(), opening.after());
              }
            });
  }

  private Opening open(RoutingContext context) {
    Call call = Call.of(context, "after", "limit", "cursor");
    StoredJob stored = finder.find(call, context.pathParam("id"));
    long after = after(call);
    if (!wantsList(context)) {
      return new Opening(stored, after, null);
    }
    int limit = call.limit();
    List<Event> found = events.after(stored.job().id(), after, limit + 1);
    return new Opening(
        stored,
        after,
        found.size() <= limit
            ? new Page<>(found, null)
            : new Page<>(found.subList(0, limit), Long.toString(found.get(limit - 1).seq())));
  }

  private void stream(RoutingContext context, UUID job, long after) {
    EventFeed.Source source =
        (seq, limit) ->
            events.after(job, seq, limit).stream()
                .map(
                    event ->
                        new EventFeed.Item(
                            event.seq(), event.type(), event, event.type().equals("finished")))
                .toList();
    Runnable unwatch = signals.watch(job, new EventFeed(context, after, source, heartbeat)::hear);
    context.addEndHandler(end -> unwatch.run());
  }
}
