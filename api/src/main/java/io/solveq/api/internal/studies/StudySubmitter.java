package io.solveq.api.internal.studies;

import io.solveq.api.internal.access.Admission;
import io.solveq.api.internal.errors.ApiError;
import io.solveq.db.internal.jobs.NewJob;
import io.solveq.db.internal.studies.NewMember;
import io.solveq.db.internal.studies.NewStudy;
import io.solveq.db.internal.studies.StoredStudy;
import io.solveq.db.internal.studies.StudySubmissions;
import jakarta.inject.Singleton;
import java.util.List;

/** Commits a study with its first jobs, and only then tells the workers. */
@Singleton
record StudySubmitter(StudySubmissions submissions, StudyDriver driver, Admission admission) {
  StoredStudy submit(NewStudy study) {
    List<NewJob> jobs = study.members().stream().map(NewMember::job).toList();
    StoredStudy stored = submissions.withSameKey(study).orElse(null);
    if (stored == null) {
      admission.admit(jobs);
      stored = submissions.store(study);
    }
    if (stored.id().equals(study.id())) {
      driver.launch(stored, jobs);
    } else if (!stored.requestHash().equals(study.fingerprint())) {
      throw new ApiError(
          409,
          "This Idempotency-Key made study "
              + stored.id()
              + " from another request. Send a new key with a new request.");
    }
    return stored;
  }
}
