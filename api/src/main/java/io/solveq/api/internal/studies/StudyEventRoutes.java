package io.solveq.api.internal.studies;

import io.solveq.api.internal.errors.ApiError;
import io.solveq.api.internal.events.EventFeed;
import io.solveq.api.internal.events.EventRoutes;
import io.solveq.api.internal.http.Call;
import io.solveq.common.Page;
import io.solveq.common.StudyEvent;
import io.solveq.common.internal.Json;
import io.solveq.common.internal.settings.Settings;
import io.solveq.db.internal.connection.Database;
import io.solveq.db.internal.studies.StoredStudy;
import io.solveq.db.internal.studies.StudyEvents;
import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import jakarta.ws.rs.core.MediaType;
import java.time.Duration;
import java.util.List;

/** A study's events, as a stream or a list, on the same terms as a job's. */
@Singleton
final class StudyEventRoutes {
  private final StudyFinder finder;
  private final StudySignals signals;
  private final StudyEvents events;
  private final Duration heartbeat;

  StudyEventRoutes(StudyFinder finder, StudySignals signals, Database database, Settings settings) {
    this.finder = finder;
    this.signals = signals;
    this.events = new StudyEvents(database);
    this.heartbeat = EventRoutes.heartbeat(settings);
  }

  void install(@Observes Router router) {
    router
        .get("/v1/studies/:id/events")
        .handler(
            context ->
                context
                    .vertx()
                    .executeBlocking(() -> answer(context), false)
                    .onSuccess(Runnable::run)
                    .onFailure(failure -> ApiError.from(failure).send(context.response())));
  }

  /** Reads the database, and returns what is then done on the event loop. */
  private Runnable answer(RoutingContext context) {
    Call call = Call.of(context, "after", "limit", "cursor");
    StoredStudy study = finder.row(call, context.pathParam("id"));
    long after = EventRoutes.after(call);
    if (EventRoutes.wantsList(context)) {
      List<StudyEvent> items = events.after(study.id(), after, call.limit());
      long last = after + items.size();
      String page =
          Json.write(new Page<>(items, last < study.lastEvent() ? Long.toString(last) : null));
      return () ->
          context.response().putHeader("Content-Type", MediaType.APPLICATION_JSON).end(page);
    } else if (study.state().hasEnded() && after >= study.lastEvent()) {
      return () -> context.response().setStatusCode(204).end();
    }
    EventFeed.Source source =
        (seq, limit) ->
            events.after(study.id(), seq, limit).stream()
                .map(
                    event ->
                        new EventFeed.Item(
                            event.seq(), event.type(), event, event.state().hasEnded()))
                .toList();
    return () -> {
      if (!context.response().closed()) {
        signals.watch(study.id(), context, new EventFeed(context, after, source, heartbeat)::hear);
      }
    };
  }
}
