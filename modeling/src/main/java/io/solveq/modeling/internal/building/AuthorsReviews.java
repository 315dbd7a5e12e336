package io.solveq.modeling.internal.building;

import io.solveq.modeling.Constraint;
import io.solveq.modeling.Values;
import io.solveq.modeling.internal.expressions.Expressions;
import io.solveq.program.internal.check.Candidate;
import io.solveq.program.internal.rules.AuthorsRule;
import io.solveq.program.internal.rules.Rule;
import io.solveq.program.internal.text.ProgramText;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Makes rules of an author's functions, which are called by one thread at a time. */
record AuthorsReviews(Draft draft, String name) {
  AuthorsRule lazy(Function<Values, Collection<Constraint>> broken) {
    return rule(
        candidate -> cuts(broken.apply(draft.values(candidate.values())), candidate),
        Collections.synchronizedList(new ArrayList<>()));
  }

  AuthorsRule check(Function<Values, List<String>> faults) {
    return rule(
        candidate ->
            faults.apply(draft.values(candidate.values())).stream()
                .map(fault -> new AuthorsRule.Objection(fault, null))
                .toList(),
        null);
  }

  private AuthorsRule rule(
      Function<Candidate, List<AuthorsRule.Objection>> review, @Nullable List<Rule> cuts) {
    return new AuthorsRule(
        draft.program.columns()::size,
        candidate -> {
          synchronized (draft) {
            return draft.guard.run("checking " + name, () -> review.apply(candidate));
          }
        },
        cuts);
  }

  /**
   * One that is missed within the tolerance is no objection, since a solver could not act on it.
   */
  private List<AuthorsRule.Objection> cuts(Collection<Constraint> returned, Candidate candidate) {
    ProgramText text = new ProgramText(draft.program);
    List<Rule> rules =
        returned.stream()
            .flatMap(constraint -> Stream.ofNullable(Expressions.lower(constraint, draft.space)))
            .toList();
    if (!rules.isEmpty() && rules.stream().allMatch(rule -> rule.miss(candidate).amount() <= 0)) {
      throw new IllegalStateException(
          "It returned %s, which the candidate does not break. Return none to pass a candidate"
              .formatted(rules.get(0).text(text)));
    }
    return rules.stream()
        .filter(rule -> !candidate.tolerances().allow(rule.miss(candidate)))
        .map(rule -> new AuthorsRule.Objection(rule.text(text), rule))
        .toList();
  }
}
