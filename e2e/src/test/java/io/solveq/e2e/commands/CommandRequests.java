package io.solveq.e2e.commands;

/** What the tests of commands ask for. */
final class CommandRequests {
  /** The best load is the first two items, worth 9. */
  static final String ITEMS = "{\"weights\": [1, 2, 3], \"values\": [4, 5, 6], \"capacity\": 3}";

  static final String KNAPSACK = "{\"model\": \"knapsack\", \"instance\": " + ITEMS + "}";

  static final String INFEASIBLE_LP = "min\n x\nst\n low: x >= 2\n high: x <= 1\nend\n";

  private CommandRequests() {}
}
