package io.solveq.bus.internal;

import io.solveq.bus.internal.Topics.JobNamed;
import io.solveq.bus.internal.Topics.News;
import io.solveq.common.internal.Chores;
import io.solveq.common.internal.Json;
import io.solveq.common.internal.settings.Settings;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.Map;
import java.util.UUID;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Work and news between processes. No call blocks or fails when Kafka is away. */
public final class Bus implements AutoCloseable {
  /** How long {@link #tellSoon} may hold news back. */
  public static final Duration LINGER = Duration.ofMillis(250);

  private static final Logger LOG = LoggerFactory.getLogger(Bus.class);
  private static final Runnable NOTHING = () -> {};

  private final KafkaSettings settings;
  private final Cluster cluster;
  private final Sender sender;
  private final Chores chores = new Chores();
  private volatile boolean open = true;

  private Bus(KafkaSettings settings) {
    this.settings = settings;
    cluster = new Cluster(settings);
    sender = new Sender(settings, cluster);
  }

  /** Refuses a Kafka that cannot serve us, but starts without one that is only away. */
  public static Bus open(Settings settings, String pool) {
    Bus bus = new Bus(KafkaSettings.of(settings));
    bus.cluster.serve(pool);
    bus.cluster.check();
    bus.sender.warmUp();
    bus.chores.every(Duration.ofSeconds(4), "watch on Kafka", bus.cluster::check);
    return bus;
  }

  public boolean isReachable() {
    return cluster.isReachable();
  }

  /** Says that a job waits, and runs {@code sent} if Kafka takes the record. */
  public void offer(String pool, UUID job, @Nullable String traceParent, Runnable sent) {
    if (!cluster.hasRoomFor(pool)) {
      // Its workers, if it has any, find the job on their timer.
      sent.run();
      return;
    }
    ProducerRecord<byte[], byte[]> record = record(Topics.jobs(pool), new JobNamed(job));
    if (traceParent != null) {
      record.headers().add("traceparent", traceParent.getBytes(StandardCharsets.US_ASCII));
    }
    sender.send(() -> cluster.serve(pool), record, sent);
  }

  public void cancel(UUID job) {
    sender.send(NOTHING, record(Topics.CONTROL, new JobNamed(job)), NOTHING);
  }

  public void tell(News news) {
    sender.send(NOTHING, record(Topics.EVENTS, news), NOTHING);
  }

  /** Holds the news back to send it in a batch: up to {@link #LINGER}, or until {@link #hurry}. */
  public void tellSoon(News news) {
    sender.sendSoon(record(Topics.EVENTS, news));
  }

  public void hurry() {
    sender.hurry();
  }

  public void onNews(Consumer<News> listener) {
    listen(
        "kafka-news", new Broadcast<>(settings, Topics.EVENTS, News.class, listener)::listenWhile);
  }

  public void onCancel(Consumer<UUID> listener) {
    listen(
        "kafka-control",
        new Broadcast<>(
                settings, Topics.CONTROL, JobNamed.class, named -> listener.accept(named.jobId()))
            ::listenWhile);
  }

  public void onJobs(String pool, JobTaker taker) {
    Runnable wakeAnother = () -> sender.send(NOTHING, record(Topics.jobs(pool), Map.of()), NOTHING);
    listen("kafka-jobs", new ShareGroup(settings, pool, taker, wakeAnother)::listenWhile);
  }

  /** Keeps a consumer going, and starts a new one whenever the cluster has been away. */
  private void listen(String name, Consumer<BooleanSupplier> consumer) {
    Runnable loop =
        () -> {
          do {
            int generation = cluster.generation();
            try {
              if (cluster.isReachable()) {
                consumer.accept(
                    () -> open && cluster.isReachable() && cluster.generation() == generation);
              }
            } catch (RuntimeException e) {
              LOG.warn("The consumer {} starts over: {}", name, e.toString());
            }
          } while (open && Chores.pause(Duration.ofMillis(500)));
        };
    Chores.daemons(name).newThread(loop).start();
  }

  private static ProducerRecord<byte[], byte[]> record(String topic, Object message) {
    return new ProducerRecord<>(topic, Json.bytes(message));
  }

  @Override
  public void close() {
    open = false;
    chores.close();
    sender.close();
    cluster.close();
  }
}
