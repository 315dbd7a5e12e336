package io.solveq.api.internal.events;

import io.solveq.bus.internal.Topics.News;
import io.solveq.common.internal.Json;
import io.vertx.core.AsyncResult;
import io.vertx.core.Context;
import io.vertx.core.http.HttpServerResponse;
import io.vertx.ext.web.RoutingContext;
import java.time.Duration;
import java.util.List;

/**
 * One reader's stream of server-sent events. It reads the next batch from Postgres only when the
 * socket has taken the last, so a slow reader costs one batch. All of it runs on one event loop.
 */
final class EventFeed {
  private static final int BATCH = 100;
  private static final int STALLED_HEARTBEATS = 8;

  /** An event as it is sent. One of the type {@code finished} ends the stream. */
  record Item(long seq, String type, Object data) {}

  /** Reads from the database: at most {@code limit} events after {@code seq}. */
  interface Source {
    List<Item> after(long seq, int limit);
  }

  private final HttpServerResponse response;
  private final Context loop;
  private final Source source;
  private long sent;
  private long known = -1;
  private boolean behind = true;
  private boolean ended;
  private boolean reading;
  private int stalled;

  /** Call on the request's event loop. Then tell it of news through {@link #hear}. */
  EventFeed(RoutingContext context, long after, Source source, Duration heartbeat) {
    this.response = context.response();
    this.loop = context.vertx().getOrCreateContext();
    this.source = source;
    this.sent = after;
    response
        .setChunked(true)
        .setWriteQueueMaxSize(16_384)
        .drainHandler(drained -> pump())
        .putHeader("Content-Type", "text/event-stream")
        .putHeader("Cache-Control", "no-cache")
        .putHeader("X-Accel-Buffering", "no");
    response.write("retry: 1000\n\n");
    long timer = context.vertx().setPeriodic(heartbeat.toMillis(), tick -> beat());
    context.addEndHandler(end -> context.vertx().cancelTimer(timer));
    pump();
  }

  void hear(News news) {
    loop.runOnContext(
        run -> {
          known = Math.max(known, news.lastEvent());
          ended |= news.ended();
          pump();
        });
  }

  /** The reader comes back with Last-Event-ID, to another replica. */
  void breakOff() {
    loop.runOnContext(
        run -> {
          if (!isOver()) {
            response.end();
          }
        });
  }

  private void pump() {
    if (reading || isOver() || response.writeQueueFull() || !(behind || ended || known > sent)) {
      return;
    }
    reading = true;
    long from = sent;
    boolean endedBefore = ended;
    loop.executeBlocking(() -> source.after(from, BATCH), false)
        .onComplete(batch -> write(batch, endedBefore));
  }

  private void write(AsyncResult<List<Item>> batch, boolean endedBefore) {
    reading = false;
    // After a failure, the next news or heartbeat tries again.
    if (isOver() || batch.failed()) {
      return;
    }
    List<Item> items = batch.result();
    StringBuilder text = new StringBuilder();
    for (Item item : items) {
      String data = Json.write(item.data());
      text.append("id: " + item.seq() + "\nevent: " + item.type() + "\ndata: " + data + "\n\n");
      sent = item.seq();
    }
    behind = items.size() == BATCH;
    if (items.isEmpty() ? endedBefore : items.get(items.size() - 1).type().equals("finished")) {
      response.end(text.toString());
    } else if (!items.isEmpty()) {
      stalled = 0;
      response.write(text.toString());
      pump();
    }
  }

  private void beat() {
    if (isOver()) {
      return;
    }
    if (!response.writeQueueFull()) {
      stalled = 0;
      response.write(": still here\n\n");
      pump();
    } else if (++stalled >= STALLED_HEARTBEATS) {
      // The reader can come back with Last-Event-ID.
      response.reset();
    }
  }

  private boolean isOver() {
    return response.closed() || response.ended();
  }
}
