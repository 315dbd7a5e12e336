package io.solveq.common;

/** What the independent check tested, and the largest miss that it found within the tolerance. */
public record Check(
    boolean feasible,
    int variables,
    int constraints,
    double maxViolation,
    double maxIntegralityViolation,
    double feasibilityTolerance,
    double integralityTolerance) {}
