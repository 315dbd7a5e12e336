package io.solveq.api.internal.events;

import static java.util.Objects.requireNonNullElse;

import io.solveq.api.internal.errors.ApiError;
import io.solveq.api.internal.events.EventFeed.Item;
import io.solveq.api.internal.http.Call;
import io.solveq.api.internal.jobs.JobFinder;
import io.solveq.api.internal.studies.StudyFinder;
import io.solveq.common.JobState;
import io.solveq.common.Page;
import io.solveq.common.internal.Json;
import io.solveq.common.internal.settings.Setting;
import io.solveq.common.internal.settings.Settings;
import io.solveq.db.internal.jobs.StoredJob;
import io.solveq.db.internal.results.Events;
import io.solveq.db.internal.studies.StoredStudy;
import io.solveq.db.internal.studies.StudyEvents;
import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import jakarta.ws.rs.core.MediaType;
import java.time.Duration;
import java.util.UUID;
import java.util.function.BiFunction;

/**
 * The events of a job or a study, as a stream or a list. These are plain routes, since a stream
 * needs the socket's pace.
 */
@Singleton
public record EventRoutes(
    JobFinder jobs,
    StudyFinder studies,
    Events jobEvents,
    StudyEvents studyEvents,
    Signals signals,
    Departure departure,
    Settings settings) {
  /** A job or a study, as far as a reader of its events needs it. */
  private record Subject(UUID id, JobState state, long lastEvent, EventFeed.Source events) {}

  public static Duration heartbeat(Settings settings) {
    return settings.seconds(Setting.STREAM_HEARTBEAT_SECONDS, 15, 1);
  }

  void install(@Observes Router router) {
    router.get("/v1/jobs/:id/events").handler(context -> serve(context, this::job));
    router.get("/v1/studies/:id/events").handler(context -> serve(context, this::study));
  }

  private Subject job(Call call, String id) {
    StoredJob stored = jobs.find(call, id);
    UUID job = stored.job().id();
    EventFeed.Source events =
        (seq, limit) ->
            jobEvents.after(job, seq, limit).stream()
                .map(event -> new Item(event.seq(), event.type(), event))
                .toList();
    return new Subject(job, stored.job().state(), stored.lastEvent(), events);
  }

  private Subject study(Call call, String id) {
    StoredStudy study = studies.row(call, id);
    EventFeed.Source events =
        (seq, limit) ->
            studyEvents.after(study.id(), seq, limit).stream()
                .map(event -> new Item(event.seq(), event.type(), event))
                .toList();
    return new Subject(study.id(), study.state(), study.lastEvent(), events);
  }

  private void serve(RoutingContext context, BiFunction<Call, String, Subject> finder) {
    context
        .vertx()
        .executeBlocking(() -> answer(context, finder), false)
        .onSuccess(Runnable::run)
        .onFailure(failure -> ApiError.from(failure).send(context.response()));
  }

  /** Reads the database, and returns what is then done on the event loop. */
  private Runnable answer(RoutingContext context, BiFunction<Call, String, Subject> finder) {
    Call call = Call.of(context, "after", "limit", "cursor");
    Subject subject = finder.apply(call, context.pathParam("id"));
    long after = after(call);
    if (wantsList(context)) {
      Page<Item> page =
          call.page(
              subject.events().after(after, call.limit() + 1), last -> Long.toString(last.seq()));
      String json =
          Json.write(new Page<>(page.items().stream().map(Item::data).toList(), page.nextCursor()));
      return () ->
          context.response().putHeader("Content-Type", MediaType.APPLICATION_JSON).end(json);
    } else if (subject.state().hasEnded() && after >= subject.lastEvent()) {
      // The status that tells a browser not to reconnect.
      return () -> context.response().setStatusCode(204).end();
    }
    return () -> stream(context, subject, after);
  }

  private void stream(RoutingContext context, Subject subject, long after) {
    if (!context.response().closed()) {
      EventFeed feed = new EventFeed(context, after, subject.events(), heartbeat(settings));
      Runnable unwatch = signals.watch(subject.id(), feed::hear);
      context.addEndHandler(end -> unwatch.run());
      departure.onLeaving(context, feed::breakOff);
    }
  }

  private static boolean wantsList(RoutingContext context) {
    String accept = requireNonNullElse(context.request().getHeader("Accept"), "");
    return accept.contains("application/json") && !accept.contains("text/event-stream");
  }

  /**
   * The last event that the reader has. A browser that reconnects sends the header and its old
   * query.
   */
  private static long after(Call call) {
    String header = call.context().request().getHeader("Last-Event-ID");
    if (header == null || header.isEmpty()) {
      return call.number("cursor", call.number("after", 0, 0, Long.MAX_VALUE), 0, Long.MAX_VALUE);
    }
    if (!header.matches("\\d{1,18}")) {
      throw Call.wrong("Last-Event-ID", header, "the seq of an event");
    }
    return Long.parseLong(header);
  }
}
