package io.solveq.language.internal.evaluation;

import io.solveq.language.internal.syntax.MathProgParser.MemberContext;
import io.solveq.language.internal.syntax.MathProgParser.ReferenceContext;
import io.solveq.language.internal.syntax.Mistakes;

/** Compiles a name with its subscripts and its suffix. */
record References(Compiler compiler) {
  /** Subscripts that {@link #put} leaves in the frame from {@code from} on. */
  record Subscripts(Code.Tuple tuple, int from) {
    int put(int[] frame) {
      tuple.put(frame, from);
      return from;
    }
  }

  Code compile(ReferenceContext reference) {
    MemberContext member = reference.member();
    int slot = compiler.slotOf(member.name().getText());
    if (slot >= 0) {
      if (Literals.name(reference) == null) {
        throw Mistakes.in(reference, "is an index, and takes no subscript or suffix.");
      }
      return compiler.read(slot);
    }
    Declared declared = compiler.declared(member.name());
    return declared.reference(
        compiler,
        subscripts(declared, member),
        reference,
        reference.suffix == null ? null : Suffix.of(reference.suffix));
  }

  Subscripts subscripts(Declared declared, MemberContext member) {
    int count = member.value().size();
    if (count != declared.dimension()) {
      throw Mistakes.in(
          member,
          "has %s subscripts, but %s is declared with %s%s."
              .formatted(
                  count,
                  declared.name(),
                  declared.dimension(),
                  declared.dimension() == 0 ? "" : ": " + declared.inWords()));
    }
    return new Subscripts(
        new Code.Tuple(member.value().stream().map(compiler::symbol).toList()),
        compiler.reserve(count));
  }
}
