package com.example.roster;

import io.solveq.modeling.Default;
import io.solveq.modeling.Description;
import io.solveq.modeling.Expr;
import io.solveq.modeling.Formulation;
import io.solveq.modeling.Fragment;
import io.solveq.modeling.Objective;
import io.solveq.modeling.Variant;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.PositiveOrZero;
import java.util.List;

@Description("The most even workload, at close to the lowest wages")
record Balanced(@Default("0.9") @PositiveOrZero @Max(1) double keep)
    implements Variant<Week, Duties> {
  static final Objective BUSIEST = Objective.minimize("busiest", "The most shifts of one person");

  @Override
  public void extend(Formulation f, Week week, Duties duties) {
    List<Expr> loads = week.staff().stream().map(p -> duties.ofPerson.at(p).sum()).toList();
    f.define(BUSIEST, f.add("most_shifts", Fragment.max(loads, Fragment.Fit.AT_LEAST)));
    f.optimize(Duties.WAGES).keeping(keep).then(BUSIEST);
  }
}
