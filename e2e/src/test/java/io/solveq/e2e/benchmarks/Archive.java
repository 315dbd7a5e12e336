package io.solveq.e2e.benchmarks;

import io.solveq.db.internal.connection.Database;
import io.solveq.db.internal.connection.DatabaseAddress;
import io.solveq.db.internal.schema.Migrations;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.jdbi.v3.core.Jdbi;

/** A database of its own, filled by SQL with far more jobs than a run could submit. */
final class Archive {
  /** Each filter's rare value is on this many jobs, evenly spread, however many there are. */
  static final int RARE_JOBS = 200;

  static final UUID RARE_ID = new UUID(0, 1);
  static final Instant BEGINNING = Instant.parse("2020-01-01T00:00:00Z");

  // Job n was made n seconds after the beginning.
  private static final String FILL =
      """
      insert into instances values ('a', 'rare', ''), ('a', 'usual', '');
      insert into jobs (predates_versions, id, tenant, name, model, model_version, variant, parameters, options, changes, labels, priority,
        pool, instance_hash, file_names, start_is_partial, parent_id, study_id, state, termination, warnings, published,
        created_at, started_at, finished_at)
      select false, gen_random_uuid(), 'a', case when rare or n %% 10 = 0 then kind || ' run ' || n end, kind, '1', kind, '{}', '{}', '[]',
        case when rare or n %% 10 = 0 then json_build_object('kind', kind) else '{}' end, n %% 3,
        kind, kind, '{}', false, link, link,
        case when queued then 'queued' when rare then 'failed' else 'succeeded' end,
        case when queued then null when rare then 'error' else 'optimal' end, '[]', true,
        at, case when not queued then at end, case when not queued then at end
      from generate_series(1, %1$d) n,
        lateral (select %2$b as queued, not %2$b and n %% greatest(1, %1$d / %3$d) = 0 as rare,
                        timestamptz '%4$s' + make_interval(secs => n) as at) a,
        lateral (select case when rare then 'rare' else 'usual' end as kind, case when rare then '%5$s'::uuid end as link) b;
      insert into job_labels select id, 'kind', model, tenant, created_at from jobs where name is not null;
      insert into job_texts select id, tenant, created_at, name || E'\\nkind:' || model from jobs where name is not null
      """;

  private static final String INDEXES =
      """
      select indexrelid::regclass::text as name, pg_get_indexdef(indexrelid) as definition from pg_index
      where indrelid::regclass::text in ('jobs', 'job_labels', 'job_texts') and not indisprimary
      """;

  private Archive() {}

  static Database of(BenchmarkStack service, String name, int jobs, boolean queued) {
    DatabaseAddress address = service.newDatabase(name);
    Migrations.migrate(address.url(), address.user(), address.password());
    Jdbi.create(address.url(), address.user(), address.password())
        .useHandle(
            handle -> {
              // Indexes are made afterwards and references go unchecked, only to fill it in time.
              handle.execute("set session_replication_role = replica");
              handle.execute("set maintenance_work_mem = '512MB'");
              List<Map.Entry<String, String>> indexes =
                  handle
                      .select(INDEXES)
                      .map(
                          (row, context) ->
                              Map.entry(row.getString("name"), row.getString("definition")))
                      .list();
              indexes.forEach(index -> handle.execute("drop index " + index.getKey()));
              handle
                  .createScript(FILL.formatted(jobs, queued, RARE_JOBS, BEGINNING, RARE_ID))
                  .executeAsSeparateStatements();
              indexes.forEach(index -> handle.execute(index.getValue()));
              handle.execute("vacuum analyze");
              handle.execute("checkpoint");
            });
    return new Database(
        address, 2, queued ? Database.Planning.ONCE_BY_INDEX : Database.Planning.BY_STATISTICS);
  }
}
