package io.solveq.api.internal.studies;

import io.solveq.api.internal.errors.ApiError;
import io.solveq.catalog.internal.CatalogModel;
import io.solveq.common.Fault;
import io.solveq.common.Problem;
import io.solveq.common.internal.input.BadInput;
import io.solveq.intake.internal.RequestReader;
import io.solveq.intake.internal.Submission;
import io.solveq.intake.internal.ValidInstance;
import io.solveq.intake.internal.ValidRequest;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Validates the jobs of one study. An instance that they share is read once, and faults are
 * reported once, at the place in the study's request that caused them.
 */
final class MemberReader {
  /**
   * The time for checking all members' formulations. Past it, a wrong solver or change is left for
   * the workers to find.
   */
  private static final Duration VALIDATION_TIME = Duration.ofSeconds(10);

  private final RequestReader reader;
  private final UnaryOperator<ValidRequest> formulationCheck;
  private final Submission submission;
  private final Instant validationEnds = Instant.now().plus(VALIDATION_TIME);
  private final Map<Fault, List<PlannedMember>> faults = new LinkedHashMap<>();
  private int status = 422;
  private @Nullable ValidInstance shared;
  private @Nullable BadInput sharedFaults;

  MemberReader(
      RequestReader reader, UnaryOperator<ValidRequest> formulationCheck, Submission submission) {
    this.reader = reader;
    this.formulationCheck = formulationCheck;
    this.submission = submission;
  }

  /** One for each member, unless {@link #faults} has any. */
  List<ValidRequest> read(List<PlannedMember> planned) {
    List<ValidRequest> valid = new ArrayList<>();
    for (PlannedMember member : planned) {
      try {
        valid.add(
            againstFormulation(reader.read(member.request(), model -> instance(member, model))));
      } catch (BadInput | ApiError refusal) {
        Problem problem = ApiError.from(refusal).problem();
        if (problem.errors().isEmpty()) {
          throw refusal;
        }
        status = problem.status() == 422 ? status : problem.status();

        for (Fault fault : problem.errors()) {
          faults.computeIfAbsent(placed(fault, member), unused -> new ArrayList<>()).add(member);
        }
      }
    }
    return valid;
  }

  int status() {
    return status;
  }

  /** A fault in the common part that only some of the jobs have names the first of them. */
  List<Fault> faults(int planned) {
    List<Fault> all = new ArrayList<>();
    faults.forEach(
        (fault, affected) -> {
          String pointer = String.valueOf(fault.pointer());
          boolean partial =
              affected.size() < planned
                  && pointer.startsWith("/job/")
                  && !pointer.startsWith("/job/instance");
          all.add(
              partial
                  ? Fault.at(pointer, "with " + affected.get(0).label() + ": " + fault.detail())
                  : fault);
        });
    return all;
  }

  private ValidInstance instance(PlannedMember member, @Nullable CatalogModel model) {
    if (member.hasOwnInstance()) {
      return submission.instance(member.request(), model);
    }
    if (sharedFaults != null) {
      throw sharedFaults;
    }
    try {
      shared = shared != null ? shared : submission.instance(member.request(), model);
      return shared;
    } catch (BadInput refusal) {
      sharedFaults = refusal;
      throw refusal;
    }
  }

  private ValidRequest againstFormulation(ValidRequest request) {
    return Instant.now().isAfter(validationEnds) ? request : formulationCheck.apply(request);
  }

  private static Fault placed(Fault fault, PlannedMember member) {
    return fault.pointer() == null || fault.file() != null
        ? fault
        : Fault.at(member.place(fault.pointer()), fault.detail());
  }
}
