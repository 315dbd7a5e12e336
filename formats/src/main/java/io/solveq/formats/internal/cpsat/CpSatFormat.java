package io.solveq.formats.internal.cpsat;

import com.google.ortools.sat.CpModelProto;
import io.solveq.formats.internal.Format;
import io.solveq.formats.internal.files.FileTypes;
import io.solveq.formats.internal.files.InputFile;
import io.solveq.modeling.FileType;
import java.util.ArrayList;
import java.util.List;

/** A CpModelProto, binary or text. */
public final class CpSatFormat implements Format {
  private static final FileType TYPE =
      new FileType(
          "cpsat",
          "CP-SAT",
          List.of("pb", "pbtxt", "textproto", "txtpb"),
          FileTypes.amongFirstLines(2, "variables\\s*(\\{.*|:\\s*\\{\\s*((name|domain)\\s*:.*)?)")
              .or(start -> isBinary(start.bytes())));

  @Override
  public FileType type() {
    return TYPE;
  }

  @Override
  public String signature() {
    return "begins with the model's variables";
  }

  @Override
  public Parsed read(List<InputFile> files) {
    InputFile file = InputFile.single(files, "CpModelProto file");
    List<String> warnings = new ArrayList<>();
    CpModelProto model = ProtoFiles.read(file, warnings::add);
    warnings.addAll(ProtoValidator.check(file, model));
    return new Parsed(ProtoProgram.of(model), warnings);
  }

  /** After an optional name (field 1) comes a variable (field 2), which has a name or a domain. */
  static boolean isBinary(byte[] head) {

    int at = head.length > 1 && head[0] == 0x0A && head[1] >= 0 ? 2 + head[1] : 0;
    if (at + 3 >= head.length || head[at] != 0x12) {
      return false;
    }
    int field = head[head[at + 1] < 0 ? at + 3 : at + 2];
    return field == 0x0A || field == 0x12;
  }
}
