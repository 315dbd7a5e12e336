package io.solveq.api.internal.jobs;

import com.fasterxml.jackson.databind.ObjectMapper;
import io.solveq.api.internal.http.Body;
import io.solveq.bus.internal.Bus;
import io.solveq.common.Solution;
import io.solveq.common.internal.Json;
import io.solveq.common.internal.Pools;
import io.solveq.common.internal.pipe.Answer;
import io.solveq.db.internal.connection.Database;
import io.solveq.db.internal.jobs.Jobs;
import io.solveq.db.internal.jobs.NewJob;
import io.solveq.db.internal.jobs.SampleJob;
import io.solveq.formats.internal.files.InputFile;
import jakarta.inject.Singleton;
import java.util.List;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Validates, stores and reads sample jobs in transactions that are rolled back, so that the first
 * real requests meet loaded code.
 */
@Singleton
public record RequestRehearsal(
    Database database, Submitter submitter, Jobs jobs, ObjectMapper mapper, Bus bus) {
  private static final Logger LOG = LoggerFactory.getLogger(RequestRehearsal.class);

  public void play(int rounds) {
    // Asking for these makes Jackson study their types.
    Json.MAPPER.readerFor(Answer.class);
    mapper.writerFor(Solution.class);
    try {
      for (int round = 0; round < rounds; round++) {
        NewJob job = prepare(SampleJob.ofRound(round));
        database.rolledBack(
            () -> {
              submitter.submissions().store(job);
              return mapper.valueToTree(
                  jobs.find(job.instance().tenant(), job.id()).orElseThrow().job());
            });
        // A worker that this wakes finds nothing, and goes back to sleep.
        bus.offer(Pools.DEFAULT, job.id(), null, () -> {});
      }
    } catch (RuntimeException e) {
      LOG.warn("The rehearsal broke off, so the first jobs will be slower: {}", e.toString());
    }
  }

  private NewJob prepare(SampleJob sample) {
    Body body =
        new Body(
            Json.MAPPER.createObjectNode().put("model", sample.model()),
            List.of(InputFile.of(sample.file(), sample.bytes())));
    return submitter.prepare(SampleJob.newTenant(), body, SampleJob.ORIGIN, null);
  }
}
