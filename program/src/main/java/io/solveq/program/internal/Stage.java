package io.solveq.program.internal;

/** One objective in an order. Later stages may worsen it by {@code (1 - keep) * |its value|}. */
public record Stage(NamedObjective objective, double keep) {}
