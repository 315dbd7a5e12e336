package io.solveq.modeling.internal.building;

import static org.assertj.core.api.Assertions.assertThat;

import io.solveq.modeling.Constraint;
import io.solveq.modeling.Var;
import io.solveq.modeling.Variables;
import io.solveq.modeling.internal.binding.RecordBinder;
import io.solveq.modeling.internal.binding.RecordJson;
import java.util.List;
import org.junit.jupiter.api.Test;

class InspectionTest extends Workbench {
  private final Variables<Lane> ship = f.continuous("ship", LANES).describedAs("Units sent");

  @Test
  void theBuildLogCountsEachFamilyAndNamesWhatItUses() {
    Var open = f.binary("open");
    f.log("three lanes");
    f.constraints("gate", LANES, lane -> ship.get(lane).le(open.times(5)));
    draft.finish();

    assertThat(log)
        .map(line -> line.replaceAll("[\\d.]+ ms", "T"))
        .containsExactly(
            "three lanes",
            "variables ship[from,to]: 3 in T",
            "variables open: 1 in T",
            "constraints gate[from,to]: 3 with 6 nonzeros in T, using ship, open",
            "built 4 variables, 3 constraints and 6 linear nonzeros in T");
  }

  @Test
  void theBuildLogWarnsOfEmptyFamiliesAndWideRanges() {
    f.constraints("never", LANES, lane -> Constraint.none());
    f.constraint("lopsided", ship.sum(lane -> Math.pow(1000, lane.cost() - 2)).le(1));
    draft.finish();

    assertThat(log)
        .contains("warning: never is empty")
        .anyMatch(
            line ->
                line.startsWith(
                    "warning: the coefficients of lopsided range from 1 to 1000000000,"));
  }

  @Test
  void theSpecificationDescribesTheModelFromItself() {
    var to = ship.by(Lane::to);
    f.constraints("demand", List.of("Rome", "Bern"), city -> to.at(city).sum().ge(4))
        .over("to")
        .describedAs("Each city is served");
    f.optimize(GOAL, f.expression("freight", ship.sum(Lane::cost)));
    draft.finish();
    Specification specification =
        Specification.of(draft, RecordBinder.schema(Lane.class), RecordJson.object());

    assertThat(specification.dimensions())
        .contains(new Specification.Dimension("from", 2, List.of("Oslo", "Riga")));
    assertThat(specification.parameters())
        .contains(new Specification.Parameter("cost", "instance", "number", ""));
    assertThat(specification.variables())
        .containsExactly(
            new Specification.VariableFacts(
                "ship",
                "Units sent",
                List.of("from", "to"),
                3,
                "continuous",
                "ship[Oslo,Rome] >= 0"));
    assertThat(specification.constraints())
        .containsExactly(
            new Specification.ConstraintFacts(
                "demand",
                "Each city is served",
                List.of("to"),
                2,
                3,
                List.of("ship"),
                "demand[Rome]: ship[Oslo,Rome] + ship[Riga,Rome] >= 4"));
    assertThat(specification.objectives())
        .extracting(Specification.ObjectiveFacts::stage)
        .containsExactly(1);
    assertThat(specification.expressions())
        .extracting(Specification.ExpressionFacts::name)
        .containsExactly("freight");
  }
}
