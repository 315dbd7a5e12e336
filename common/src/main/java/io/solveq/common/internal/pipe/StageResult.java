package io.solveq.common.internal.pipe;

import io.solveq.common.Termination;
import org.jspecify.annotations.Nullable;

/** How a stage ended: the value that later stages hold on to, and what was proved of it. */
public record StageResult(double objective, Termination termination, @Nullable Evidence evidence) {}
