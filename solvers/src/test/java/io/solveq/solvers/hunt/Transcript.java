package io.solveq.solvers.hunt;

import io.solveq.common.internal.pipe.Answer;
import io.solveq.common.internal.pipe.NamedValues;
import io.solveq.common.internal.pipe.Report;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What a job has reported so far, over all its attempts. */
final class Transcript {
  private final List<Response.Solution> solutions = new ArrayList<>();
  @Nullable NamedValues best;
  @Nullable Double bound;

  void add(Report report) {
    if (report instanceof Report.Found found) {
      Answer answer = found.answer();
      best = answer.values();
      Map<String, Double> values = new LinkedHashMap<>();
      best.names().forEach(name -> values.put(name, best.values()[values.size()]));
      solutions.add(new Response.Solution(answer.objective(), values));
    } else if (report instanceof Report.Bound better) {
      bound = better.bound();
    } else if (report instanceof Report.BoundWithdrawn) {
      bound = null;
    }
  }

  Response endedBy(Report.Finished end) {
    List<String> notes = new ArrayList<>(end.warnings());
    if (end.error() != null) {
      notes.add(0, end.error());
    }
    if (end.evidence() != null) {
      notes.add(end.evidence().detail());
    }
    return new Response(
        end.termination(),
        null,
        solutions,
        bound,
        end.evidence() == null ? null : end.evidence().proof(),
        String.join("\n", notes));
  }

  Response endedBy(HuntVerdict.Kind mishap, String detail) {
    return new Response(null, mishap, solutions, bound, null, detail);
  }
}
