package io.solveq.catalog.internal.files;

import com.google.protobuf.TextFormat;
import io.solveq.formats.internal.Formats;
import io.solveq.formats.internal.files.InputFile;
import java.nio.charset.StandardCharsets;

/** A model that was built with OR-Tools' CP-SAT, in any language, and exported. */
public final class CpSat extends FileModel {
  public CpSat() {
    super(
        "cpsat",
        "A CP-SAT model: a CpModelProto, binary or text, as export_to_file writes it.",
        "CpModelProto file",
        Formats.CP_SAT);
  }

  @Override
  public InputFile example() {
    return generate(1, 5);
  }

  @Override
  public InputFile generate(long seed, int size) {
    String text = TextFormat.printer().printToString(OneMachine.generate(seed, size));
    return InputFile.of("schedule.pb.txt", text.getBytes(StandardCharsets.UTF_8));
  }
}
