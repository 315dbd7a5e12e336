package io.solveq.db.internal.queue;

import static org.assertj.core.api.Assertions.assertThat;

import io.solveq.db.internal.connection.Database;
import io.solveq.db.internal.connection.TestPostgres;
import io.solveq.db.internal.queue.Claims.Capacity;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ClaimPlanTest {
  private static final String ADD =
      """
      insert into jobs (id, tenant, model, model_version, variant, parameters, options, changes, labels, priority,
        pool, instance_hash, file_names, start_is_partial, warnings, state, predates_versions)
      select gen_random_uuid(), 'a', 'knapsack', '1', 'v', '{}', '{}', '[]', '{}', 0, 'p', 'h', '{}', false, '[]', ?, false
      from generate_series(1, ?)
      """;

  @ParameterizedTest
  @CsvSource({"0, false", "0, true", "60, true", "3000, true"})
  void aPlanMadeForAnEmptyQueueReadsOnlyTheTopOfALongOne(int history, boolean analyzed) {
    try (Database database = TestPostgres.migrated(1)) {
      Capacity room = new Capacity(1, 1000);
      Claims.Offer offer =
          new Claims.Offer(
              "w", "p", List.of(Claims.ability("knapsack", "v", "1")), null, room, room, room);
      Claims claims = new Claims(database, QueueFixture.LEASE);
      execute(database, "alter table jobs set (autovacuum_enabled = off)");
      execute(database, "insert into instances values ('a', 'h', '')");
      execute(database, ADD, "succeeded", history);
      execute(database, analyzed ? "vacuum analyze jobs" : "select");
      // The driver prepares a statement from its fifth use on.
      IntStream.range(0, 10).forEach(i -> assertThat(claims.claim(offer).claim()).isNull());
      execute(database, ADD, "queued", 2000);

      long before = rowsRead(database);
      assertThat(claims.claim(offer).claim()).isNotNull();

      assertThat(rowsRead(database) - before).isBetween(1L, 50L);
    }
  }

  private static long rowsRead(Database database) {
    execute(database, "select pg_stat_force_next_flush()");
    String sql =
        "select seq_tup_read + idx_tup_fetch from pg_stat_user_tables where relname = 'jobs'";
    return database.jdbi().withHandle(handle -> handle.select(sql).mapTo(Long.class).one());
  }

  private static void execute(Database database, String sql, Object... arguments) {
    database.jdbi().useHandle(handle -> handle.execute(sql, arguments));
  }
}
