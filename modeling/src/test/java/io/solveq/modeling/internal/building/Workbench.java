package io.solveq.modeling.internal.building;

import io.solveq.modeling.Formulation;
import io.solveq.modeling.Key;
import io.solveq.modeling.Objective;
import io.solveq.program.internal.Program;
import io.solveq.program.internal.text.ProgramText;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** A formulation with no model around it. */
class Workbench {
  static final Objective GOAL = Objective.minimize("goal", "A test's objective");

  record Lane(@Key String from, @Key String to, double cost) {}

  static final List<Lane> LANES =
      List.of(
          new Lane("Oslo", "Rome", 2), new Lane("Oslo", "Bern", 3), new Lane("Riga", "Rome", 5));

  final List<String> log = new ArrayList<>();
  final Draft draft = new Draft(log::add, List::of);
  final Formulation f = draft.formulation();

  List<String> constraints() {
    Program program = draft.finish();
    ProgramText text = new ProgramText(program);
    return IntStream.range(0, program.constraintCount())
        .mapToObj(i -> program.constraintLabel(i).name() + ": " + text.constraint(i))
        .toList();
  }
}
