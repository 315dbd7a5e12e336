package io.solveq.e2e.support;

import io.solveq.cli.stack.Installation;
import io.solveq.cli.stack.Ports;
import io.solveq.cli.stack.Postgres;
import io.solveq.cli.stack.Server;
import io.solveq.cli.stack.Stack;
import io.solveq.cli.stack.StackPart;
import io.solveq.common.internal.settings.WorkFolder;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A stack for tests, made of the same parts as {@code solveq up}, with the test models as a plugin.
 * Its logs stay in e2e/target/stacks/NAME/logs. Tests that break nothing use {@link #shared()}.
 */
public final class TestStack implements AutoCloseable {
  public static final Path CHECKOUT = Path.of(System.getProperty("solveq.checkout"));
  public static final Installation INSTALLATION =
      new Installation(CHECKOUT.resolve("cli/target/solveq"));

  private static @Nullable TestStack shared;
  private static @Nullable RuntimeException sharedFailure;

  private final Path folder;
  private final Stack stack;
  private final Map<String, String> settings;
  private final Function<String, List<String>> jvmOptions;
  private final List<StackNode> apis = new CopyOnWriteArrayList<>();
  private final List<StackNode> workers = new CopyOnWriteArrayList<>();

  private TestStack(Builder builder) {
    folder = CHECKOUT.resolve("e2e/target/stacks").resolve(builder.name);
    WorkFolder.delete(folder);
    jvmOptions = builder.jvmOptions;
    stack =
        new Stack(
            INSTALLATION, folder, new Server.Tuning(builder.broker, jvmOptions.apply("kafka")));
    settings = Map.copyOf(builder.settings);
    Runtime.getRuntime().addShutdownHook(new Thread(this::close));
  }

  /** One API and one worker of two slots, started on first use. Do not break or close it. */
  public static synchronized TestStack shared() {
    if (shared == null && sharedFailure == null) {
      try {
        shared = named(Lanes.own("shared")).start();
      } catch (RuntimeException e) {
        sharedFailure = e;
      }
    }
    if (shared == null) {
      throw new IllegalStateException("the shared stack did not start", sharedFailure);
    }
    return shared;
  }

  /** A stack of a test's own, by default with one API and one worker of two slots. */
  public static Builder named(String name) {
    return new Builder(name);
  }

  public static final class Builder {
    private final String name;
    private final Map<String, String> broker = new HashMap<>();
    private final Map<String, String> settings = new HashMap<>();
    private Function<String, List<String>> jvmOptions = QuickStart::options;
    private int apis = 1;
    private int workers = 1;

    private Builder(String name) {
      this.name = name;
      settings.put("SOLVEQ_PLUGINS", TestPlugin.folder().toString());
      settings.put("SOLVEQ_SLOTS", "2");
      settings.put("SOLVEQ_REHEARSALS", "0");
    }

    /** An environment setting of every API replica and worker. */
    public Builder setting(String key, String value) {
      settings.put(key, value);
      return this;
    }

    public Builder broker(String property, String value) {
      broker.put(property, value);
      return this;
    }

    Builder jvmOptions(Function<String, List<String>> ofKind) {
      jvmOptions = ofKind;
      return this;
    }

    public Builder apis(int count) {
      apis = count;
      return this;
    }

    public Builder workers(int count) {
      workers = count;
      return this;
    }

    /** Starts nothing, so that a test can add servers and then start them all at once. */
    public TestStack build() {
      TestStack stack = new TestStack(this);
      IntStream.range(0, apis).forEach(i -> stack.addApi(Map.of()));
      IntStream.range(0, workers).forEach(i -> stack.addWorker(Map.of()));
      return stack;
    }

    public TestStack start() {
      TestStack stack = build();
      try {
        return stack.start();
      } catch (RuntimeException e) {
        stack.close();
        throw e;
      }
    }
  }

  /** Starts every part that does not run, and waits until all are ready. */
  public TestStack start() {
    stack.start();
    return this;
  }

  /** Stops every part in order, and keeps the data. */
  public void stop() {
    stack.stop();
  }

  /** Adds a replica. It runs once {@link StackNode#start()} or {@link #start()} is called. */
  public StackNode addApi(Map<String, String> moreSettings, String... jvmOptions) {
    StackNode api =
        new StackNode(stack.addApi(Ports.free(), tuning("api", moreSettings, jvmOptions)));
    apis.add(api);
    return api;
  }

  /** Adds a worker. It runs once {@link StackNode#start()} or {@link #start()} is called. */
  public StackNode addWorker(Map<String, String> moreSettings) {
    StackNode worker = new StackNode(stack.addWorker(tuning("worker", moreSettings)));
    workers.add(worker);
    return worker;
  }

  /** Kills a replica or a worker, if it runs, and forgets it. */
  public void remove(StackNode server) {
    server.part.kill();
    stack.remove(server.part);
    apis.remove(server);
    workers.remove(server);
  }

  /** Requests to the first replica. */
  public Http http() {
    return api().http();
  }

  public StackNode api() {
    return apis.get(0);
  }

  public List<StackNode> apis() {
    return List.copyOf(apis);
  }

  public StackNode worker() {
    return workers.get(0);
  }

  public List<StackNode> workers() {
    return List.copyOf(workers);
  }

  public StackNode postgres() {
    return new StackNode(stack.postgres());
  }

  public StackNode kafka() {
    return new StackNode(stack.kafka());
  }

  /** Kills Kafka and removes its data. It stays down until it is started. */
  public void wipeKafka() {
    stack.kafka().kill();
    WorkFolder.delete(stack.kafka().folder());
  }

  public Connection connect() throws SQLException {
    return stack.postgres().connect();
  }

  /** Runs a query whose answer is one whole number. */
  public long number(String sql, Object... arguments) throws SQLException {
    try (Connection connection = connect();
        PreparedStatement query = connection.prepareStatement(sql)) {
      for (int i = 0; i < arguments.length; i++) {
        query.setObject(i + 1, arguments[i]);
      }
      ResultSet row = query.executeQuery();
      row.next();
      return row.getLong(1);
    }
  }

  public String bootstrapServers() {
    return stack.kafka().bootstrapServers();
  }

  /** SOLVEQ_DB_URL, SOLVEQ_DB_USER, SOLVEQ_DB_PASSWORD and the rest that lead to this stack. */
  public Map<String, String> settings() {
    return stack.settings();
  }

  public Path folder() {
    return folder;
  }

  /** Kills the JVMs, as nothing of theirs is kept, and removes all but the logs. */
  @Override
  public synchronized void close() {
    stack.parts().stream().filter(part -> !(part instanceof Postgres)).forEach(StackPart::kill);
    postgres().thaw();
    stack.close();
    Stream.of("postgres", "kafka", "work").map(folder::resolve).forEach(WorkFolder::delete);
  }

  private Server.Tuning tuning(
      String kind, Map<String, String> moreSettings, String... moreOptions) {
    Map<String, String> all = new HashMap<>(settings);
    all.putAll(moreSettings);
    return new Server.Tuning(
        all, Stream.concat(jvmOptions.apply(kind).stream(), Stream.of(moreOptions)).toList());
  }
}
