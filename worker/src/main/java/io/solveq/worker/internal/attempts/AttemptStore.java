package io.solveq.worker.internal.attempts;

import io.solveq.common.internal.pipe.Answer;
import io.solveq.common.internal.pipe.Command;
import io.solveq.db.internal.queue.ProgressUpdate;
import io.solveq.db.internal.queue.ProgressWrites.Verdict;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Where an attempt reads its job and reports on it. Only {@link #started} never blocks. */
interface AttemptStore {
  /** Fetches the instance, and makes the command that goes on from wherever the job stands. */
  Command.Solve command(double timeLeft);

  /** Removes the files that {@link #command} wrote. */
  void deleteFiles();

  void started();

  Verdict write(ProgressUpdate update);

  /** The best solution of the other entrants of its race, if that beats {@code objective}. */
  Optional<Answer> rivalsBest(int stage, @Nullable Double objective);

  void crashed(String how, @Nullable String solver);

  void handBack(String why);
}
