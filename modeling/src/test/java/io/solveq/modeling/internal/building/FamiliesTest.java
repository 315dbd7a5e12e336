package io.solveq.modeling.internal.building;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.solveq.modeling.Fragment;
import io.solveq.modeling.Var;
import io.solveq.modeling.Variables;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FamiliesTest extends Workbench {
  private final Variables<Lane> ship = f.continuous("ship", LANES);

  @Test
  void slicesAndMasksAreTheSameVariablesUnderTheirKeysNames() {
    var from = ship.by(Lane::from);
    f.constraints("supply", List.of("Oslo", "Kyiv"), city -> from.at(city).sum(Lane::cost).le(9));
    f.constraint("dear", ship.where(lane -> lane.cost() > 2).sum().ge(1));

    assertThat(constraints())
        .containsExactly(
            "supply[Oslo]: 2 ship[Oslo,Rome] + 3 ship[Oslo,Bern] <= 9",
            "supply[Kyiv]: 0 <= 9",
            "dear: ship[Oslo,Bern] + ship[Riga,Rome] >= 1");
  }

  @Test
  void aKeyOutsideTheDomainNamesTheFamilyTheKeyAndTheNearest() {
    Lane absent = new Lane("Riga", "Roma", 5);

    assertThatThrownBy(() -> ship.get(absent))
        .hasMessage("ship has no key [Riga,Roma]. The nearest is [Riga,Rome]");
    assertThatThrownBy(() -> ship.where(lane -> lane.cost() > 2).get(LANES.get(0)))
        .hasMessageStartingWith("This subset of ship has no key [Oslo,Rome]");
    assertThat(ship.getOrZero(absent)).hasToString("0");
  }

  @Test
  void boundsAndKindsVaryByKey() {
    ship.bounded(lane -> 0.5, Lane::cost).where(lane -> lane.to().equals("Bern")).whole();

    assertThat(ship.all()).extracting(Var::lowerBound).containsExactly(0.5, 1.0, 0.5);
    assertThat(ship.all()).extracting(Var::isInteger).containsExactly(false, true, false);
  }

  @Test
  void aNameOrKeyCannotBeUsedTwice() {
    assertThatThrownBy(() -> f.binary("ship")).hasMessageContaining("ship is taken");
    assertThatThrownBy(() -> f.constraint("ship", ship.sum().le(1))).hasMessageContaining("taken");
    assertThatThrownBy(() -> f.binary("open", List.of("a", "b", "a")))
        .hasMessage("The key [a] appears twice in open");
    assertThatThrownBy(() -> f.binary("x[1]")).hasMessageContaining("cannot be a name");
  }

  @Test
  void distinctKeysNeverShareAName() {
    List<Lane> alike =
        List.of(
            new Lane("a,b", "c", 1),
            new Lane("a", "b,c", 1),
            new Lane("a", "z", 1),
            new Lane("a", "z", 2));
    Variables<Lane> use = f.binary("use", alike);

    assertThat(alike.stream().map(lane -> use.get(lane).name()))
        .containsExactly("use[\"a,b\",c]", "use[a,\"b,c\"]", "use[a,z]", "use[a,z#2]");
  }

  @Test
  void aCoefficientThatIsNotFiniteIsRefusedWhereItIsWritten() {
    Var x = ship.get(LANES.get(0));

    assertThatThrownBy(() -> ship.sum(lane -> 1 / (lane.cost() - 3)))
        .hasMessage("The coefficient of ship[Oslo,Bern] must be finite, but is infinity");
    assertThatThrownBy(() -> x.times(Double.NaN)).hasMessageContaining("must be finite");
    assertThatThrownBy(() -> x.le(Double.NaN)).hasMessageContaining("cannot lie between");
    assertThatThrownBy(() -> x.bounded(2, 1)).hasMessageContaining("has no value from 2 to 1");
    assertThatThrownBy(() -> x.times(1e200).times(1e200).le(1)).hasMessageContaining("finite");
  }

  @Test
  void aVariableOfAnotherFormulationIsRefused() {
    Var stranger = new Workbench().f.binary("stranger");

    assertThatThrownBy(() -> ship.sum().plus(stranger))
        .hasMessageStartingWith("stranger belongs to another formulation");
    assertThatThrownBy(() -> f.constraint("c", stranger.le(1))).hasMessageContaining("another");
    assertThatThrownBy(() -> f.define(GOAL, stranger)).hasMessageContaining("another");
    assertThatThrownBy(() -> ship.sum().le(1).onlyIf(stranger)).hasMessageContaining("another");
  }

  @Test
  void aLazyVariableExistsFromItsFirstUseAndOnlyOnce() {
    ship.bounded(0, 10);
    Variables<Lane> used = f.lazily("used", LANES, lane -> Fragment.activation(ship.get(lane)));
    f.constraint("c", used.get(LANES.get(2)).plus(used.get(LANES.get(2))).le(1));

    assertThat(constraints())
        .containsExactly(
            "used.ceiling[Riga,Rome]: ship[Riga,Rome] - 10 used[Riga,Rome] <= 0",
            "c: 2 used[Riga,Rome] <= 1");
    assertThatThrownBy(() -> used.get(LANES.get(0))).hasMessageContaining("cannot change");
  }

  @Test
  void aSwappedIndexDoesNotCompile(@TempDir Path folder) throws IOException {
    String source =
        """
        class Use {
          record Plant(String name) {}
          record Store(String name) {}
          record Lane(Plant from, Store to) {}
          void use(io.solveq.modeling.Variables<Lane> ship, Plant plant, Store store) { %s; }
        }""";
    Map<String, Boolean> compiles =
        Map.of(
            "ship.get(new Lane(plant, store)); ship.by(Lane::from).at(plant)", true,
            "ship.get(new Lane(store, plant))", false,
            "ship.by(Lane::from).at(store)", false);
    for (Map.Entry<String, Boolean> use : compiles.entrySet()) {
      Path file = Files.writeString(folder.resolve("Use.java"), source.formatted(use.getKey()));
      OutputStream quiet = OutputStream.nullOutputStream();
      String classes = System.getProperty("java.class.path");
      int status =
          ToolProvider.getSystemJavaCompiler()
              .run(null, quiet, quiet, "-proc:none", "-cp", classes, file.toString());
      assertThat(status == 0).as(use.getKey()).isEqualTo(use.getValue());
    }
  }
}
