package io.solveq.e2e;

import io.solveq.e2e.support.Lanes;
import io.solveq.e2e.support.QuickStart;
import java.io.IOException;
import org.junit.platform.suite.api.BeforeSuite;
import org.junit.platform.suite.api.Select;
import org.junit.platform.suite.api.Suite;

/**
 * The tests that kill and freeze their stacks. They mostly wait, for a lease to run out or a
 * process to come back, so they run beside the {@link MainLane}. The versions and the single
 * classes make the two about as long.
 */
@Suite
@Select({
  "package:" + BreakingLane.FAULTS,
  "package:" + BreakingLane.RELIABILITY,
  "package:" + BreakingLane.DEPLOYMENT,
  "package:" + BreakingLane.VERSIONS,
  "class:" + BreakingLane.UP_COMMAND,
  "class:" + BreakingLane.DEMO_COMMAND,
  "class:" + BreakingLane.STORED_DATA,
  "class:" + BreakingLane.EXAMPLE_PLUGIN,
  "class:" + BreakingLane.SCRIPT_LINT,
  "class:" + BreakingLane.OWN_HIGHS,
  "class:" + BreakingLane.ARCHITECTURE
})
class BreakingLane {
  static final String VERSIONS = "io.solveq.e2e.versions";
  static final String FAULTS = "io.solveq.e2e.faults";
  static final String RELIABILITY = "io.solveq.e2e.reliability";
  static final String DEPLOYMENT = "io.solveq.e2e.deployment";
  static final String UP_COMMAND = "io.solveq.e2e.commands.UpCommandTest";
  static final String DEMO_COMMAND = "io.solveq.e2e.commands.DemoCommandTest";
  static final String STORED_DATA = "io.solveq.e2e.compat.StoredDataTest";
  static final String EXAMPLE_PLUGIN = "io.solveq.e2e.kit.ExamplePluginTest";
  static final String SCRIPT_LINT = "io.solveq.e2e.console.ScriptLintTest";
  static final String OWN_HIGHS = "io.solveq.e2e.commands.OwnHighsTest";
  static final String ARCHITECTURE = "io.solveq.e2e.ArchitectureTest";

  @BeforeSuite
  static void begin() throws IOException {
    Lanes.begin("breaking", 17_000);
    QuickStart.makeArchives();
  }
}
