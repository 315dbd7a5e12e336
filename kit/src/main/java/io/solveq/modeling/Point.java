package io.solveq.modeling;

/** A point of a curve. */
public record Point(double x, double y) {}
