package io.solveq.common.internal.pipe;

import io.solveq.common.Proof;

/** A proof, and in plain words how it was reached or why there is no stronger one. */
public record Evidence(Proof proof, String detail) {
  /** This one, if the two are equally strong. */
  public Evidence weaker(Evidence other) {
    return other.proof.compareTo(proof) > 0 ? other : this;
  }
}
