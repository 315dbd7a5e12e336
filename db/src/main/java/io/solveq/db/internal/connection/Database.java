package io.solveq.db.internal.connection;

import static java.util.Objects.requireNonNull;

import com.zaxxer.hikari.HikariConfig;
import com.zaxxer.hikari.HikariDataSource;
import com.zaxxer.hikari.SQLExceptionOverride;
import io.solveq.common.internal.Chores;
import io.solveq.common.internal.settings.CannotStart;
import io.solveq.common.internal.settings.Setting;
import io.solveq.common.internal.settings.Settings;
import io.solveq.db.internal.schema.Migrations;
import java.lang.reflect.Type;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.Jdbi;
import org.jdbi.v3.core.JdbiException;
import org.jdbi.v3.core.argument.Argument;
import org.jdbi.v3.core.argument.Arguments;
import org.jdbi.v3.core.config.ConfigRegistry;
import org.jdbi.v3.core.mapper.RowMapper;
import org.jdbi.v3.core.mapper.reflect.ConstructorMapper;
import org.jdbi.v3.core.statement.Query;
import org.jdbi.v3.core.statement.SqlStatements;
import org.jdbi.v3.core.statement.StatementExceptions;
import org.jdbi.v3.core.statement.TemplateEngine;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The pool of connections to Postgres. */
public final class Database implements AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(Database.class);
  private static final Duration PATIENCE_AT_START = Duration.ofMinutes(2);

  private final HikariDataSource pool;
  private final Jdbi jdbi;

  /** How Postgres plans a connection's statements. */
  public enum Planning {
    BY_STATISTICS(""),

    /**
     * For workers. Planning a claim takes four times as long as running it, and a queue's length
     * changes far sooner than its statistics: a plan made for an empty queue would sort a long one.
     */
    ONCE_BY_INDEX(
        "; plan_cache_mode = force_generic_plan; enable_seqscan = off; enable_bitmapscan = off"
            + "; enable_sort = off; enable_incremental_sort = off");

    private final String settings;

    Planning(String settings) {
      this.settings = settings;
    }
  }

  public Database(DatabaseAddress address, int connections) {
    this(address, connections, Planning.BY_STATISTICS);
  }

  public Database(DatabaseAddress address, int connections, Planning planning) {
    // A frozen process must let go of its row locks well within a lease. Compiling a plan to
    // machine code takes longer than any of our statements.
    Sessions sessions =
        new Sessions(
            address,
            List.of(
                ("idle_in_transaction_session_timeout = '5s'; jit = off" + planning.settings)
                    .split("; ")));
    HikariConfig config = new HikariConfig();
    config.setDataSource(sessions);
    config.setPoolName("postgres");
    config.setMaximumPoolSize(connections);
    config.setMinimumIdle(2);
    config.setInitializationFailTimeout(-1);
    config.setConnectionTimeout(3_000);
    config.setValidationTimeout(1_000);
    config.setExceptionOverride(new Demotion());
    pool = new HikariDataSource(config);
    jdbi = Jdbi.create(pool).setHandleCallbackDecorator(sessions);
    jdbi.getConfig(SqlStatements.class)
        .setTemplateEngine(TemplateEngine.NOP)
        .setUnusedBindingAllowed(true);
    // Jdbi would copy all of its settings, and search for each argument's type, at every statement.
    jdbi.getConfig().setEagerCopies(false);
    jdbi.getConfig(Arguments.class).setPreparedArgumentsEnabled(false);
    jdbi.registerArgument(Database::plainArgument);
    jdbi.registerRowMapper(Database::recordMapper);
    // Arguments are users' data, which must stay out of logs.
    jdbi.getConfig(StatementExceptions.class)
        .setMessageRendering(StatementExceptions.MessageRendering.NONE);
  }

  /**
   * A server that refuses a write is no longer the primary, so no connection to it is of any use.
   */
  private final class Demotion implements SQLExceptionOverride {
    @java.lang.Override
    public SQLExceptionOverride.Override adjudicate(SQLException failure) {
      if (SqlFailures.isReadOnly(failure)) {
        pool.getHikariPoolMXBean().softEvictConnections();
        return SQLExceptionOverride.Override.MUST_EVICT;
      }
      return SQLExceptionOverride.Override.CONTINUE_EVICT;
    }
  }

  private static Optional<Argument> plainArgument(
      Type type, @Nullable Object value, ConfigRegistry config) {
    boolean plain =
        value instanceof String
            || value instanceof UUID
            || value instanceof byte[]
            || value instanceof Double
            || value instanceof Integer;
    return plain
        ? Optional.of((position, statement, context) -> statement.setObject(position, value))
        : Optional.empty();
  }

  /** A record is read from the columns that have its components' names. */
  private static Optional<RowMapper<?>> recordMapper(Type type, ConfigRegistry config) {
    return type instanceof Class<?> target && target.isRecord()
        ? Optional.of(ConstructorMapper.of(target))
        : Optional.empty();
  }

  /** Connects, waiting a while for a server that is not up yet, and checks the schema. */
  public static Database open(Settings settings, int defaultConnections, Planning planning) {
    DatabaseAddress address = DatabaseAddress.of(settings);
    Database database =
        new Database(
            address,
            settings.integer(Setting.DB_CONNECTIONS, defaultConnections, 2, 1000),
            planning);
    Instant giveUp = Instant.now().plus(PATIENCE_AT_START);
    while (true) {
      try {
        database.requireSchema();
        return database;
      } catch (JdbiException e) {
        if (!SqlFailures.mayPass(e)
            || Instant.now().isAfter(giveUp)
            || !Chores.pause(Duration.ofMillis(250))) {
          throw new CannotStart(
              "Postgres at "
                  + address
                  + " cannot be used: "
                  + SqlFailures.reason(e)
                  + " Check SOLVEQ_DB_URL, SOLVEQ_DB_USER and SOLVEQ_DB_PASSWORD.");
        }
        LOG.warn("Waiting for Postgres at {}: {}", address, SqlFailures.reason(e));
      }
    }
  }

  private void requireSchema() {
    int version =
        one(Boolean.class, "select to_regclass('flyway_schema_history') is not null")
            ? one(
                Integer.class,
                "select coalesce(max(version::int), 0) from flyway_schema_history where success")
            : 0;
    if (version < Migrations.VERSION) {
      throw new CannotStart(
          "The database has schema version "
              + version
              + ", and this release needs "
              + Migrations.VERSION
              + ". Run `solveq migrate` first.");
    }
  }

  /** For this module's stores: every SQL statement lives here. */
  public Jdbi jdbi() {
    return jdbi;
  }

  /** For a statement with named arguments, which {@code run} binds. */
  public <T> T query(String sql, Function<Query, T> run) {
    return jdbi.withHandle(handle -> run.apply(handle.createQuery(sql)));
  }

  public <T> T inTransaction(Function<Handle, T> work) {
    return jdbi.inTransaction(work::apply);
  }

  /**
   * Undoes all that {@code work} does through this database on this thread. Nobody else sees it.
   */
  public <T> T rolledBack(Supplier<T> work) {
    AtomicReference<T> result = new AtomicReference<>();
    try {
      return inTransaction(
          transaction -> {
            result.set(work.get());
            throw new Undo();
          });
    } catch (Undo e) {
      return requireNonNull(result.get());
    }
  }

  private static final class Undo extends RuntimeException {
    private static final long serialVersionUID = 1L;
  }

  /** Runs a query whose rows are each a record or a single column. */
  public <T> List<T> list(Class<T> type, String sql, @Nullable Object... arguments) {
    return jdbi.withHandle(handle -> handle.select(sql, arguments).mapTo(type).list());
  }

  public <T> List<T> list(RowMapper<T> mapper, String sql, @Nullable Object... arguments) {
    return jdbi.withHandle(handle -> handle.select(sql, arguments).map(mapper).list());
  }

  public <T> T one(Class<T> type, String sql, @Nullable Object... arguments) {
    return jdbi.withHandle(handle -> handle.select(sql, arguments).mapTo(type).one());
  }

  public <T> Optional<T> find(Class<T> type, String sql, @Nullable Object... arguments) {
    return list(type, sql, arguments).stream().findFirst();
  }

  public <T> Optional<T> find(RowMapper<T> mapper, String sql, @Nullable Object... arguments) {
    return list(mapper, sql, arguments).stream().findFirst();
  }

  /** Returns how many rows the statement changed. */
  public int execute(String sql, @Nullable Object... arguments) {
    return jdbi.withHandle(handle -> handle.execute(sql, arguments));
  }

  /**
   * The database's clock, which is the only one that leases know. It answers only if they could be
   * renewed.
   */
  public Instant now() {
    return one(
        Instant.class,
        "with probe as (update jobs set attempt = attempt where false) select clock_timestamp()");
  }

  /** A server that is read-only does not count. */
  public boolean isReachable() {
    try (Connection connection = pool.getConnection();
        Statement probe = connection.createStatement()) {
      connection.setNetworkTimeout(Runnable::run, 2_000);
      return probe.executeUpdate("delete from workers where false") == 0;
    } catch (SQLException e) {
      return false;
    }
  }

  @Override
  public void close() {
    pool.close();
  }
}
