package io.solveq.solvers.internal.solve;

import io.solveq.solvers.internal.backend.Outcome;

/** A run that has come to an end, with what its solver claims. */
record EndedRun(CheckedRun run, Outcome outcome) {}
