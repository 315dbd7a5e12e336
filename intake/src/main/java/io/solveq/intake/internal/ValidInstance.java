package io.solveq.intake.internal;

import io.solveq.common.internal.pipe.NamedValues;
import io.solveq.formats.internal.files.InputFile;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An instance that its model has accepted.
 *
 * @param files as they were sent, which is how they are stored
 * @param hint from a solution file that came with them
 */
public record ValidInstance(
    List<InputFile> files,
    @Nullable String encoding,
    @Nullable NamedValues hint,
    List<String> warnings) {}
