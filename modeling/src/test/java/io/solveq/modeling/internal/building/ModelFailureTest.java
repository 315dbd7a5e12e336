package io.solveq.modeling.internal.building;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import io.solveq.modeling.Table;
import java.util.List;
import org.junit.jupiter.api.Test;

class ModelFailureTest {
  @Test
  void aLineOfTheKitIsNotGivenAsTheAuthors() {
    Table ragged = new Table("loads", List.of("name"), List.of(List.of()));

    assertThat(ModelFailure.place(catchThrowable(ragged::text), Test.class))
        .doesNotContain("Table.java");
  }
}
