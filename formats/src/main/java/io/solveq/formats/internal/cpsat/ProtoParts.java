package io.solveq.formats.internal.cpsat;

import com.google.ortools.sat.ConstraintProto;
import com.google.ortools.sat.CpModelProto;
import com.google.ortools.sat.LinearConstraintProto;
import com.google.protobuf.Message;
import io.solveq.program.internal.Label;
import io.solveq.program.internal.rules.UploadedCpModel;
import io.solveq.program.internal.text.ProgramText;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The constraints of a CP-SAT model, as the members of a conflict. */
final class ProtoParts implements UploadedCpModel.Parts {
  private static final Set<String> REFERENCES =
      Set.of("literals", "vars", "active_literals", "f_direct", "f_inverse");

  private final CpModelProto model;
  private final List<String> names;
  private final int[] constraints;

  private ProtoParts(CpModelProto model, List<String> names) {
    this.model = model;
    this.names = names;
    constraints =
        IntStream.range(0, model.getConstraintsCount())
            .filter(i -> !model.getConstraints(i).hasInterval())
            .toArray();
  }

  static UploadedCpModel rule(CpModelProto model, List<String> names) {
    return new UploadedCpModel(
        model.toByteArray(),
        values -> ProtoCheck.broken(model, names, values),
        new ProtoParts(model, names));
  }

  @Override
  public int size() {
    return constraints.length;
  }

  @Override
  public Label label(int part) {
    return Label.parse(constraintName(constraints[part]));
  }

  /**
   * An empty constraint holds the place of one that is left out, since intervals are known by
   * position.
   */
  @Override
  public UploadedCpModel keeping(IntPredicate kept) {
    CpModelProto.Builder rest = model.toBuilder();
    IntStream.range(0, size())
        .filter(kept.negate())
        .forEach(
            part -> rest.setConstraints(constraints[part], ConstraintProto.getDefaultInstance()));
    return rule(rest.build(), names);
  }

  @Override
  public String text(int part) {
    ConstraintProto constraint = model.getConstraints(constraints[part]);
    List<Integer> conditions = constraint.getEnforcementLiteralList();
    String demand = constraint.hasLinear() ? linear(constraint.getLinear()) : call(constraint);
    return conditions.isEmpty()
        ? demand
        : conditions.stream()
                .map(this::literal)
                .collect(Collectors.joining(" and ", "if ", " then "))
            + demand;
  }

  private String linear(LinearConstraintProto linear) {
    String sum =
        ProgramText.terms(
            linear.getCoeffsList().stream().mapToDouble(Long::doubleValue).toArray(),
            term -> literal(linear.getVars(term)));
    return IntStream.range(0, linear.getDomainCount() / 2)
        .mapToObj(
            i ->
                ProgramText.between(
                    sum, end(linear.getDomain(2 * i)), end(linear.getDomain(2 * i + 1))))
        .reduce((one, other) -> one + " or " + other)
        .orElse(sum + " has no value");
  }

  private static double end(long value) {
    return Math.abs((double) value) >= 0x1p62 ? value * Double.POSITIVE_INFINITY : value;
  }

  /** Its kind, with the variables and intervals that it is about. */
  private String call(ConstraintProto constraint) {
    List<String> mentioned = mentions(constraint).distinct().toList();
    return ProgramText.call(
        constraint.getConstraintCase().name().toLowerCase(Locale.ROOT),
        mentioned.size(),
        mentioned::get);
  }

  private Stream<String> mentions(Message message) {
    return message.getAllFields().entrySet().stream()
        .flatMap(
            field -> {
              String name = field.getKey().getName();
              Stream<?> items =
                  field.getValue() instanceof List<?> list
                      ? list.stream()
                      : Stream.of(field.getValue());
              return items.flatMap(
                  item -> {
                    if (item instanceof Integer index
                        && (name.endsWith("intervals") || REFERENCES.contains(name))) {
                      return Stream.of(
                          REFERENCES.contains(name) ? literal(index) : constraintName(index));
                    }
                    return item instanceof Message inner ? mentions(inner) : Stream.empty();
                  });
            });
  }

  private String literal(int reference) {
    return reference < 0 ? "not " + names.get(~reference) : names.get(reference);
  }

  private String constraintName(int index) {
    String name = model.getConstraints(index).getName();
    return name.isEmpty() ? "constraint[" + index + "]" : name;
  }
}
