package io.solveq.catalog.internal.files;

import com.google.ortools.sat.CpModelProto;
import com.google.ortools.sat.LinearExpressionProto;
import com.google.ortools.sat.NoOverlapConstraintProto;
import com.google.protobuf.TextFormat;
import io.solveq.formats.internal.Formats;
import io.solveq.formats.internal.files.InputFile;
import java.nio.charset.StandardCharsets;
import java.util.Random;

/** A model that was built with OR-Tools' CP-SAT, in any language, and exported. */
public final class CpSat extends FileModel {
  private static final int LONGEST_TASK = 9;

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
    String text = TextFormat.printer().printToString(oneMachine(seed, size));
    return InputFile.of("schedule.pb.txt", text.getBytes(StandardCharsets.UTF_8));
  }

  /** A random model: start weighted tasks on one machine early, but not before their release. */
  static CpModelProto oneMachine(long seed, int tasks) {
    Random random = new Random(seed);
    CpModelProto.Builder model = CpModelProto.newBuilder();
    NoOverlapConstraintProto.Builder machine = NoOverlapConstraintProto.newBuilder();
    for (int task = 0; task < tasks; task++) {
      int duration = 1 + random.nextInt(LONGEST_TASK);
      model
          .addVariablesBuilder()
          .setName("start[" + (task + 1) + "]")
          .addDomain(random.nextInt(2 * tasks))
          .addDomain((2L + LONGEST_TASK) * tasks);
      LinearExpressionProto start =
          LinearExpressionProto.newBuilder().addVars(task).addCoeffs(1).build();
      model
          .addConstraintsBuilder()
          .getIntervalBuilder()
          .setStart(start)
          .setSize(LinearExpressionProto.newBuilder().setOffset(duration))
          .setEnd(start.toBuilder().setOffset(duration));
      machine.addIntervals(task);
      model.getObjectiveBuilder().addVars(task).addCoeffs(1 + random.nextInt(5));
    }
    model.addConstraintsBuilder().setName("machine").setNoOverlap(machine);
    return model.build();
  }
}
