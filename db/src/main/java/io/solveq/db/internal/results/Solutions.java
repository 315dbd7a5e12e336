package io.solveq.db.internal.results;

import io.solveq.common.internal.pipe.Answer;
import io.solveq.db.internal.connection.Database;
import io.solveq.db.internal.connection.ResultRows;
import io.solveq.db.internal.queue.ProgressUpdate.Kept;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** A job's checked solutions, numbered from 1 in the order in which they were found. */
public record Solutions(Database database) {
  public Optional<Kept> find(UUID job, int number) {
    return database.find(
        (row, context) ->
            new Kept(
                number,
                row.getInt("stage"),
                row.getDouble("solve_time"),
                row.getObject("bound", Double.class),
                ResultRows.unpack(row.getBytes("answer"), Answer.class)),
        "select * from solutions where job_id = ? and number = ?",
        job,
        number);
  }

  /**
   * The best solution that another job of its study has in that stage, if it is better than this.
   */
  public Optional<Answer> ofRival(UUID job, int stage, @Nullable Double toBeat) {
    return database.find(
        (row, context) -> ResultRows.unpack(row.getBytes("answer"), Answer.class),
        """
        select s.answer from jobs me
          join jobs j on j.study_id = me.study_id and j.id <> me.id and j.tenant = me.tenant
          join solutions s on s.job_id = j.id and s.number = j.solution_count,
          lateral (select case j.sense when 'maximize' then -1 else 1 end as sign) turned
        where me.id = ? and j.stage = ? and s.stage = j.stage
          and sign * j.objective < sign * ?::float8
        order by sign * j.objective limit 1
        """,
        job,
        stage,
        // To Postgres, NaN is greater than any number.
        toBeat == null ? Double.NaN : toBeat);
  }

  /** The numbers of the next page, cut short where its solutions are large. */
  public List<Integer> pageAfter(UUID job, int number, int limit) {
    return database.list(
        Integer.class,
        """
        select number from (
          select number, sum(length(answer)) over (order by number) - length(answer) as bytes_before
          from solutions where job_id = ? and number > ? order by number limit ?) page
        where bytes_before < 1000000 order by number
        """,
        job,
        number,
        limit);
  }
}
