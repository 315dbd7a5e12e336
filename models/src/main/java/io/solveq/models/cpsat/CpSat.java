package io.solveq.models.cpsat;

import com.google.ortools.sat.CpModelProto;
import com.google.protobuf.TextFormat;
import io.solveq.modeling.internal.catalog.FileModel;
import io.solveq.modeling.internal.formats.ProgramFiles;
import io.solveq.modeling.internal.input.InputFile;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;

/** A model that was built with OR-Tools' CP-SAT, in any language, and exported. */
public final class CpSat extends FileModel {
  @Override
  public String name() {
    return "cpsat";
  }

  @Override
  public String description() {
    return "A CP-SAT model: a CpModelProto, binary or text, as export_to_file writes it.";
  }

  @Override
  protected String fileKind() {
    return "CpModelProto file";
  }

  @Override
  protected ProgramFiles.Parsed parse(InputFile file) {
    List<String> warnings = new ArrayList<>();
    CpModelProto model = ProtoFiles.read(file, warnings::add);
    warnings.addAll(ProtoReview.check(file.name(), model));
    return new ProgramFiles.Parsed(ProtoProgram.of(model), warnings);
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
