package io.solveq.modeling.internal.building;

import io.solveq.modeling.internal.keys.KeyIndex;
import io.solveq.program.internal.Label;
import io.solveq.program.internal.Names;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The members of a family that one call makes: all of it, or those of one use of a fragment. */
record MemberGroup(Family family, List<String> outerKey, @Nullable KeyIndex<?> keys)
    implements Names {
  @Override
  public Label label(int member) {
    List<String> own = keys == null ? List.of() : keys.parts(member);
    return Label.of(family.name, Stream.concat(outerKey.stream(), own.stream()).toList());
  }
}
