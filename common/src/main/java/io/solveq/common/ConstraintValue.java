package io.solveq.common;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A constraint in a solution. Its dual is the objective's change per unit of right-hand side. */
public record ConstraintValue(
    String name,
    String family,
    List<String> key,
    String text,
    @Nullable Double activity,
    @Nullable Double lower,
    @Nullable Double upper,
    @Nullable Double slack,
    @Nullable Double dual) {}
