package io.solveq.e2e.whatif;

import static org.assertj.core.api.Assertions.assertThat;

import io.solveq.catalog.internal.BuiltModel;
import io.solveq.catalog.internal.Catalog;
import io.solveq.common.Explanation;
import io.solveq.common.Job;
import io.solveq.common.JobState;
import io.solveq.common.Termination;
import io.solveq.e2e.support.Http;
import io.solveq.e2e.support.TestStack;
import io.solveq.formats.internal.ProgramFiles;
import io.solveq.formats.internal.Reference;
import io.solveq.formats.internal.files.InputFile;
import io.solveq.program.internal.Columns;
import io.solveq.program.internal.Program;
import io.solveq.program.internal.Rows;
import io.solveq.program.internal.text.ProgramText;
import io.solveq.solvers.internal.changes.Changes;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ConflictsTest {
  private static final Catalog CATALOG = Catalog.bundled();

  private final Http http = TestStack.shared().http();

  private Explanation explanation(Job job) {
    return http.get("/v1/jobs/" + job.id() + "/explanation").expect(200).as(Explanation.class);
  }

  @ParameterizedTest
  @ValueSource(strings = {"highs", "scip", "glop", "pdlp", "ipm"})
  void theDietsConflictIncludesTheAddedConstraintOnEverySolver(String solver) {
    Job job =
        http.solve(
            WhatIfRequests.of(
                "'model': 'diet', 'options': {'solver': '%s'}, 'changes': [%s]"
                    .formatted(solver, WhatIfRequests.LITTLE_DAIRY)),
            WhatIfRequests.file("diet/classic.json"));

    assertThat(job.state()).isEqualTo(JobState.SUCCEEDED);
    assertThat(job.termination()).isEqualTo(Termination.INFEASIBLE);
    assertThat(job.objective()).isNull();
    assertThat(explanation(job).conflict())
        .extracting(Explanation.Member::text)
        .contains("buy[milk] + buy[ice cream] <= 6");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "diet/classic.json | 'model': 'diet', 'changes': [" + WhatIfRequests.LITTLE_DAIRY + "]",
        "mps/galenet.mps | 'model': 'mip'",
        "mps/woodinfe.mps | 'model': 'mip'",
        "advisor/seed4.json | 'model': 'advisors', 'variant': 'fair', 'parameters': {'student_min': 8, 'professor_min': 0}"
      })
  void aConflictIsInfeasibleAloneAndFeasibleWithoutAnyOneMember(String file, String request)
      throws IOException {
    Job job = http.solve(WhatIfRequests.of(request), WhatIfRequests.file(file));
    Explanation explanation = explanation(job);
    List<Explanation.Member> conflict = explanation.conflict();
    Program whole = formulation(job, file);

    assertThat(explanation.minimal()).isTrue();
    assertThat(http.awaitEnd(submitOnly(conflict, whole)).termination())
        .isEqualTo(Termination.INFEASIBLE);
    List<UUID> withOneLess =
        conflict.stream()
            .map(
                left ->
                    submitOnly(conflict.stream().filter(member -> member != left).toList(), whole))
            .toList();
    assertThat(withOneLess)
        .isNotEmpty()
        .allSatisfy(id -> assertThat(http.awaitEnd(id).verified()).isTrue());
  }

  @Test
  void anUnboundedJobNamesVariablesThatRunAway() {
    Job job = http.solve(WhatIfRequests.of("'model': 'mip'"), WhatIfRequests.file("mps/gas11.mps"));

    assertThat(job.termination()).isEqualTo(Termination.UNBOUNDED);
    assertThat(explanation(job).unbounded())
        .isNotEmpty()
        .allMatch(member -> member.text().endsWith("without limit"));
  }

  private static Program formulation(Job job, String file) throws IOException {
    Path path = Reference.file(file);
    BuiltModel model =
        CATALOG
            .find(job.model())
            .orElseThrow()
            .read(List.of(InputFile.of(path.getFileName().toString(), path)))
            .build(job.variant(), job.parameters(), line -> {});
    return Changes.apply(model.program(), job.changes()).program();
  }

  /**
   * The members and nothing else, as an MPS file, on a solver that did not find them. A binary
   * variable stays binary, and every other loses the bounds that are not members.
   */
  private UUID submitOnly(List<Explanation.Member> members, Program whole) {
    Set<String> texts = members.stream().map(Explanation.Member::text).collect(Collectors.toSet());
    Set<String> constraints =
        members.stream()
            .filter(m -> m.kind().equals("constraint"))
            .map(Explanation.Member::name)
            .collect(Collectors.toSet());
    Program part = new Program();
    Columns columns = whole.columns();
    for (int c = 0; c < columns.size(); c++) {
      String name = columns.label(c).name();
      boolean binary =
          columns.kind(c).isInteger() && columns.lower(c) == 0 && columns.upper(c) == 1;
      boolean lower =
          binary || texts.contains(name + " >= " + ProgramText.number(columns.lower(c)));
      boolean upper =
          binary || texts.contains(name + " <= " + ProgramText.number(columns.upper(c)));
      part.columns()
          .add(
              columns::label,
              c,
              columns.kind(c),
              lower ? columns.lower(c) : Double.NEGATIVE_INFINITY,
              upper ? columns.upper(c) : Double.POSITIVE_INFINITY);
    }
    Rows rows = whole.rows();
    for (int row = 0; row < rows.size(); row++) {
      if (constraints.contains(rows.label(row).name())) {
        part.rows().add(rows::label, row, rows.body(row), rows.lower(row), rows.upper(row));
      }
    }
    assertThat(part.rows().size()).isEqualTo(constraints.size());
    ByteArrayOutputStream mps = new ByteArrayOutputStream();
    ProgramFiles.writeMps(part, mps);
    return http.submit(
            WhatIfRequests.of("'model': 'mip', 'options': {'solver': 'scip'}"),
            new Http.Upload("part.mps", mps.toByteArray()))
        .id();
  }
}
