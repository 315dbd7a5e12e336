package io.solveq.api.internal;

import io.solveq.db.internal.access.Keys;
import io.solveq.db.internal.connection.Database;
import io.solveq.db.internal.instances.Instances;
import io.solveq.db.internal.jobs.History;
import io.solveq.db.internal.jobs.Jobs;
import io.solveq.db.internal.jobs.Submissions;
import io.solveq.db.internal.results.Events;
import io.solveq.db.internal.results.Logs;
import io.solveq.db.internal.results.Solutions;
import io.solveq.db.internal.studies.Studies;
import io.solveq.db.internal.studies.StudyEvents;
import io.solveq.db.internal.studies.StudySubmissions;
import io.solveq.db.internal.webhooks.Webhooks;
import io.solveq.db.internal.workers.Workers;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;

/** Makes the database's stores available for injection. */
@Singleton
final class StoreBeans {
  @Produces final Events events;
  @Produces final History history;
  @Produces final Instances instances;
  @Produces final Jobs jobs;
  @Produces final Keys keys;
  @Produces final Logs logs;
  @Produces final Solutions solutions;
  @Produces final Studies studies;
  @Produces final StudyEvents studyEvents;
  @Produces final StudySubmissions studySubmissions;
  @Produces final Submissions submissions;
  @Produces final Webhooks webhooks;
  @Produces final Workers workers;

  StoreBeans(Database database) {
    events = new Events(database);
    history = new History(database);
    instances = new Instances(database);
    jobs = new Jobs(database);
    keys = new Keys(database);
    logs = new Logs(database);
    solutions = new Solutions(database);
    studies = new Studies(database);
    studyEvents = new StudyEvents(database);
    studySubmissions = new StudySubmissions(database);
    submissions = new Submissions(database);
    webhooks = new Webhooks(database);
    workers = new Workers(database);
  }
}
