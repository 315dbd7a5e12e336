package io.solveq.db.internal.studies;

import io.solveq.common.Options;
import io.solveq.common.Study;
import io.solveq.db.internal.instances.InstanceRef;
import io.solveq.db.internal.jobs.NewJob;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a study needs after its submission, to add jobs and to evaluate them. {@code template} is
 * its first job's request, and {@code goal} has the gaps and the limit at which a race is over. Its
 * entrants take each other's solutions if it {@code shares}.
 */
public record StudyPlan(
    NewJob.Request template,
    InstanceRef instance,
    Options goal,
    boolean singleStage,
    boolean shares,
    List<Study.Objective> objectives,
    @Nullable Integer maxPoints,
    List<String> warnings) {}
