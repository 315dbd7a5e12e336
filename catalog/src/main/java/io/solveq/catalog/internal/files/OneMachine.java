package io.solveq.catalog.internal.files;

import com.google.ortools.sat.CpModelProto;
import com.google.ortools.sat.LinearExpressionProto;
import com.google.ortools.sat.NoOverlapConstraintProto;
import java.util.Random;

/** Random models: start weighted tasks on one machine early, but not before their release. */
final class OneMachine {
  private static final int LONGEST_TASK = 9;

  private OneMachine() {}

  static CpModelProto generate(long seed, int tasks) {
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
