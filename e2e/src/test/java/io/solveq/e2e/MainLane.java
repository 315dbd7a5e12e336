package io.solveq.e2e;

import io.solveq.e2e.support.Lanes;
import org.junit.platform.suite.api.BeforeSuite;
import org.junit.platform.suite.api.ConfigurationParameter;
import org.junit.platform.suite.api.ExcludeClassNamePatterns;
import org.junit.platform.suite.api.ExcludePackages;
import org.junit.platform.suite.api.SelectPackages;
import org.junit.platform.suite.api.Suite;

/** Every test that is not in the {@link BreakingLane}, one package after another. */
@Suite
@SelectPackages("io.solveq.e2e")
@ExcludePackages({
  BreakingLane.RELIABILITY,
  BreakingLane.DEPLOYMENT,
  BreakingLane.FAULTS,
  BreakingLane.VERSIONS
})
@ExcludeClassNamePatterns({
  BreakingLane.UP_COMMAND,
  BreakingLane.DEMO_COMMAND,
  BreakingLane.STORED_DATA,
  BreakingLane.EXAMPLE_PLUGIN,
  BreakingLane.SCRIPT_LINT,
  BreakingLane.OWN_HIGHS,
  BreakingLane.ARCHITECTURE
})
@ConfigurationParameter(
    key = "junit.jupiter.testclass.order.default",
    value = "org.junit.jupiter.api.ClassOrderer$ClassName")
class MainLane {
  @BeforeSuite
  static void begin() {
    Lanes.begin("main", 18_000);
  }
}
