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

  /** A single constraint has the key null. */
  // An index compares keys of any type.
  @SuppressWarnings("unchecked")
  int member(@Nullable Object key) {
    if (keys == null || key == null) {
      if (keys != null || key != null) {
        throw new IllegalArgumentException(
            family.name
                + (key == null
                    ? " is a family. Give a key"
                    : " is a single constraint. Give no key"));
      }
      return 0;
    }
    KeyIndex<Object> index = (KeyIndex<Object>) keys;
    int member = index.find(key);
    if (member < 0) {
      throw KeyIndex.missing(family.name, key, index);
    }
    return member;
  }
}
