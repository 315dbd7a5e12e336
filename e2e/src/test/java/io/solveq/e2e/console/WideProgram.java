package io.solveq.e2e.console;

import io.solveq.e2e.support.Http;

/** A linear program that is easy at any size, and in whose optimum every variable is 1. */
final class WideProgram {
  private WideProgram() {}

  static Http.Upload of(int variables) {
    StringBuilder text = new StringBuilder("Maximize\n total:");
    for (int i = 0; i < variables; i++) {
      text.append(" + x").append(i).append('\n');
    }
    text.append("Subject To\n pair: x0 + x1 <= 2\nBounds\n");
    for (int i = 0; i < variables; i++) {
      text.append(" x").append(i).append(" <= 1\n");
    }
    return Http.Upload.of("wide.lp", text.append("End\n").toString());
  }
}
