package io.solveq.client.internal;

import com.fasterxml.jackson.databind.JsonNode;
import io.solveq.client.SolveqException;
import io.solveq.common.Job;
import java.io.EOFException;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A job's events, each once, over as many connections as it takes. */
public final class JobEvents extends LazySource {
  /** The service sends a comment far more often than this. */
  private static final Duration LONGEST_SILENCE = Duration.ofSeconds(90);

  private final HttpTransport transport;
  private final UUID job;
  private final Backoff backoff;
  private long seq;
  private @Nullable Pages remainder;
  private volatile @Nullable Lines lines;
  private volatile boolean over;

  private JobEvents(HttpTransport transport, UUID job, long seq) {
    this.transport = transport;
    this.job = job;
    this.seq = seq;
    this.backoff = new Backoff(transport.patience().notice());
  }

  /** The events after {@code seq}. The stream may be closed from another thread. */
  public static Stream<JsonNode> stream(HttpTransport transport, UUID job, long seq) {
    JobEvents events = new JobEvents(transport, job, seq);
    return events.stream().onClose(events::end);
  }

  @Override
  @Nullable JsonNode next() {
    while (!over) {
      Pages list = remainder;
      JsonNode event = list == null ? receive() : list.next();
      if (event == null && list != null) {
        break;
      }
      if (event != null && event.path("seq").asLong() > seq) {
        seq = event.path("seq").asLong();
        if (event.path("type").asText().equals("finished")) {
          end();
        }
        return event;
      }
    }
    end();
    return null;
  }

  /** The next event, or null after the connection has ended and the next source is chosen. */
  private @Nullable JsonNode receive() {
    Lines open = lines == null ? connect() : lines;
    IOException broken;
    try {
      String data = readData(open);
      if (data != null) {
        return Wire.parse(data.getBytes(StandardCharsets.UTF_8));
      }
      broken = new EOFException();
    } catch (IOException e) {
      broken = e;
    } catch (InterruptedException e) {
      end();
      throw Backoff.interrupted(e);
    }
    disconnect();
    if (!over) {
      recover(broken);
    }
    return null;
  }

  /** Once a job has ended its list is complete, and a list cannot be cut short unnoticed. */
  private void recover(IOException broken) {
    if (transport.read(ServiceCall.get("jobs", job), Job.class).state().hasEnded()) {
      remainder = new Pages(transport, ServiceCall.get("jobs", job, "events").query("after", seq));
    } else {
      SolveqException failure = new SolveqException("the stream of events was cut", broken);
      backoff.pause(failure, Duration.ZERO, transport.patience().later());
    }
  }

  private Lines connect() {
    Lines open =
        transport.lines(
            ServiceCall.get("jobs", job, "events")
                .header("Accept", "text/event-stream")
                .header("Last-Event-ID", String.valueOf(seq)));
    lines = open;
    return open;
  }

  /** The data of the next whole event. One that is cut off is dropped, and comes again. */
  private @Nullable String readData(Lines open) throws IOException, InterruptedException {
    List<String> data = new ArrayList<>();
    for (String line; !over && (line = open.next(LONGEST_SILENCE)) != null; ) {
      if (line.startsWith("data:")) {
        data.add(line.substring("data:".length()));
      } else if (line.isEmpty()) {
        backoff.reset();
        if (!data.isEmpty()) {
          return String.join("\n", data);
        }
      }
    }
    return null;
  }

  private void disconnect() {
    Lines open = lines;
    lines = null;
    if (open != null) {
      open.close();
    }
  }

  private void end() {
    over = true;
    disconnect();
  }
}
