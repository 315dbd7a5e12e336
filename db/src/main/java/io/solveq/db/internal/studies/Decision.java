package io.solveq.db.internal.studies;

import java.util.List;

/** What a study does next. It ends when it adds no job and has none open. */
public record Decision(Summary summary, List<NewMember> added, boolean stopsOpenJobs) {}
