package io.solveq.modeling.internal.building;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.solveq.modeling.Table;
import java.util.List;
import org.junit.jupiter.api.Test;

class ModelFailureTest {
  @Test
  void aLineOfTheKitIsNotGivenAsTheAuthors() {
    Table ragged = new Table("loads", List.of("name"), List.of(List.of()));

    assertThatThrownBy(() -> ModelFailure.guard("roster", "reading its solution", ragged::text))
        .isInstanceOf(ModelFailure.class)
        .hasMessageNotContaining("Table.java");
  }
}
