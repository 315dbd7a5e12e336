package io.solveq.models.routing;

/** What one vehicle of a type does: its stops in order, without its depots. */
public record Trip(int type, int[] stops) {}
