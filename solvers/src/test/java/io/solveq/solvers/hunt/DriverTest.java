package io.solveq.solvers.hunt;

import static org.assertj.core.api.Assertions.assertThat;

import io.solveq.common.Termination;
import io.solveq.solvers.hunt.HuntVerdict.Kind;
import java.util.List;
import org.junit.jupiter.api.Test;

class DriverTest {
  private static final String MIP =
      "Maximize\n obj: x\nSubject To\n r: x <= 2.5\nGenerals\n x\nEnd\n";

  @Test
  void aRefusalIsToldFromAnErrorAndAChildThatDiesIsReplaced() {
    List<ProcessHandle> others = ProcessHandle.current().children().toList();
    try (Driver driver = new Driver(HuntSettings.childClasspath())) {
      assertThat(driver.solve(MIP, "glop").mishap()).isEqualTo(Kind.REFUSED);
      assertThat(driver.solve("not a model", "glop").mishap()).isEqualTo(Kind.ERROR);

      ProcessHandle.current()
          .children()
          .filter(child -> !others.contains(child))
          .findAny()
          .orElseThrow()
          .destroyForcibly();
      Response response = driver.solve(MIP, "auto");
      assertThat(response.termination()).isEqualTo(Termination.OPTIMAL);
      assertThat(response.best().values()).containsEntry("x", 2.0);
    }
  }
}
