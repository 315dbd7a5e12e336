package io.solveq.e2e;

import io.solveq.e2e.support.Lanes;
import io.solveq.e2e.support.QuickStart;
import java.io.IOException;
import org.junit.platform.suite.api.BeforeSuite;
import org.junit.platform.suite.api.SelectPackages;
import org.junit.platform.suite.api.Suite;

/**
 * The tests that kill and freeze their stacks. They mostly wait, for a lease to run out or a
 * process to come back, so they run beside the {@link MainLane}. The deployments' tests are here to
 * make the two about as long.
 */
@Suite
@SelectPackages({BreakingLane.RELIABILITY, BreakingLane.DEPLOYMENT, BreakingLane.FAULTS})
class BreakingLane {
  static final String RELIABILITY = "io.solveq.e2e.reliability";
  static final String DEPLOYMENT = "io.solveq.e2e.deployment";
  static final String FAULTS = "io.solveq.e2e.faults";

  @BeforeSuite
  static void begin() throws IOException {
    Lanes.begin("breaking", 17_000);
    QuickStart.makeArchives();
  }
}
