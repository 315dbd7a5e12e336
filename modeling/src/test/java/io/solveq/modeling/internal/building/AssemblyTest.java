package io.solveq.modeling.internal.building;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.solveq.modeling.Formulation;
import io.solveq.modeling.Part;
import io.solveq.modeling.Parts;
import io.solveq.modeling.Var;
import io.solveq.program.internal.Program;
import java.util.List;
import org.junit.jupiter.api.Test;

class AssemblyTest {
  record Plant(boolean overtime) {}

  record Overtime() implements Part<Plant, Var> {
    @Override
    public boolean enabled(Plant plant) {
      return plant.overtime;
    }

    @Override
    public Var build(Formulation f, Plant plant, Parts parts) {
      return f.continuous("overtime");
    }
  }

  record Cap() implements Part<Plant, Formulation.Constraints> {
    @Override
    public List<Class<? extends Part<Plant, ?>>> uses() {
      return List.of(Overtime.class);
    }

    @Override
    public Formulation.Constraints build(Formulation f, Plant plant, Parts parts) {
      return f.constraint("cap", parts.get(Overtime.class).le(8));
    }
  }

  record Undeclared() implements Part<Plant, Var> {
    @Override
    public Var build(Formulation f, Plant plant, Parts parts) {
      return parts.get(Overtime.class);
    }
  }

  record Selfish() implements Part<Plant, String> {
    @Override
    public List<Class<? extends Part<Plant, ?>>> uses() {
      return List.of(Selfish.class);
    }

    @Override
    public String build(Formulation f, Plant plant, Parts parts) {
      return "";
    }
  }

  private static Program assemble(boolean overtime, Class<?>... found) {
    Draft draft = new Draft(line -> {}, () -> List.of(found));
    draft.formulation().assemble(new Plant(overtime));
    return draft.finish();
  }

  @Test
  void aPartIsBuiltAfterThoseThatItUses() {
    assertThat(assemble(true, Cap.class, Overtime.class, Plant.class).rows().size()).isEqualTo(1);
  }

  @Test
  void aPartThatIsNotEnabledAddsNothing() {
    assertThat(assemble(false, Overtime.class).columns().size()).isZero();
  }

  @Test
  void usingAPartThatIsSwitchedOffNamesBoth() {
    assertThatThrownBy(() -> assemble(false, Cap.class, Overtime.class))
        .hasMessageStartingWith("Cap uses Overtime, which is switched off");
  }

  @Test
  void aUseMustBeDeclaredAndMustNotBeCircular() {
    assertThatThrownBy(() -> assemble(true, Overtime.class, Undeclared.class))
        .hasMessageStartingWith("Undeclared uses Overtime without declaring it");
    assertThatThrownBy(() -> assemble(true, Selfish.class)).hasMessageContaining("in a circle");
  }
}
