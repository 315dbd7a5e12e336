package io.solveq.e2e.benchmarks;

import static org.jobrunr.server.BackgroundJobServerConfiguration.usingStandardBackgroundJobServerConfiguration;

import com.github.kagkarlsson.scheduler.Scheduler;
import com.github.kagkarlsson.scheduler.task.helper.OneTimeTask;
import com.github.kagkarlsson.scheduler.task.helper.Tasks;
import com.zaxxer.hikari.HikariDataSource;
import io.solveq.common.internal.Json;
import io.solveq.common.internal.settings.Settings;
import io.solveq.db.internal.connection.DatabaseAddress;
import io.solveq.e2e.jobs.Knapsacks;
import java.io.IOException;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.time.Duration;
import java.util.UUID;
import javax.sql.DataSource;
import org.jobrunr.configuration.JobRunr;
import org.jobrunr.configuration.JobRunrConfiguration;
import org.jobrunr.jobs.lambdas.JobRequest;
import org.jobrunr.jobs.lambdas.JobRequestHandler;
import org.jobrunr.storage.sql.postgres.PostgresStorageProvider;

/** A peer's worker process. It solves each knapsack, and stores it with its result. */
public final class QueueWorker implements JobRequestHandler<QueueWorker.Request> {
  static final String JOBRUNR = "JobRunr";
  static final OneTimeTask<String> TASK =
      Tasks.oneTime("knapsack", String.class)
          .execute((task, context) -> solve(UUID.fromString(task.getId()), task.getData()));

  private static DataSource results;

  public record Request(UUID id, String input) implements JobRequest {
    @Override
    public Class<QueueWorker> getJobRequestHandler() {
      return QueueWorker.class;
    }
  }

  /** Takes the peer's name and its polling interval, and ends with its standard input. */
  public static void main(String[] arguments) throws IOException {
    results = pool(DatabaseAddress.of(Settings.fromEnvironment()));
    Duration poll = Duration.parse(arguments[1]);
    if (arguments[0].equals(JOBRUNR)) {
      jobRunr(results)
          .useBackgroundJobServer(
              usingStandardBackgroundJobServerConfiguration()
                  .andWorkerCount(BenchmarkStack.SLOTS)
                  .andPollInterval(poll))
          .initialize();
    } else {
      // Its quickest strategy, with batches large enough that a thread never waits for a poll.
      Scheduler.create(results, TASK)
          .threads(BenchmarkStack.SLOTS)
          .pollingInterval(poll)
          .pollUsingLockAndFetch(4, 20)
          .build()
          .start();
    }
    System.in.readAllBytes();
    Runtime.getRuntime().halt(0);
  }

  static HikariDataSource pool(DatabaseAddress address) {
    HikariDataSource pool = new HikariDataSource();
    pool.setJdbcUrl(address.url());
    pool.setUsername(address.user());
    pool.setPassword(address.password());
    pool.setMaximumPoolSize(5);
    return pool;
  }

  static JobRunrConfiguration jobRunr(DataSource pool) {
    return JobRunr.configure().useStorageProvider(new PostgresStorageProvider(pool));
  }

  @Override
  public void run(Request request) {
    solve(request.id(), request.input());
  }

  private static void solve(UUID id, String input) {
    // The settings that the service chooses for such a model.
    DirectSolvers.Packed packed =
        DirectSolvers.cpSat(
            PackingProblem.of(Json.read(input, Knapsacks.class)),
            parameters -> parameters.setLinearizationLevel(2));
    try (Connection connection = results.getConnection();
        PreparedStatement insert =
            connection.prepareStatement("insert into results values (?, ?, ?)")) {
      insert.setObject(1, id);
      insert.setString(2, input);
      insert.setString(3, Json.write(packed));
      insert.execute();
    } catch (SQLException e) {
      throw new IllegalStateException(e);
    }
  }
}
