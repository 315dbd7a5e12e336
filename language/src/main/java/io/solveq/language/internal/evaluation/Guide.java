package io.solveq.language.internal.evaluation;

import static java.util.Objects.requireNonNull;

import io.solveq.language.internal.values.ListedSet;
import io.solveq.language.internal.values.TupleSet;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Tells one loop which of its members can lead to a tuple that qualifies, given the dummies that
 * are bound before it. Those tuples are few: the entries of a sparse parameter, or a set's members.
 */
final class Guide {
  /**
   * The tuples that qualify. {@code domains} has the set that each component must lie in, if a
   * value outside it is an error, which must not be passed over.
   */
  record Support(ListedSet tuples, @Nullable List<TupleSet> domains) {}

  private final Supplier<Optional<Support>> source;

  /** The components that are known, and last the one that the loop binds. */
  private final int[] components;

  private final List<Code.Symbolic> known;
  private final int[] key;
  private @Nullable Support support;
  private @Nullable ListedSet projection;
  private boolean sought;
  private @Nullable TupleSet lastWithinDomain;

  Guide(Supplier<Optional<Support>> source, SortedMap<Integer, Code.Symbolic> known, int own) {
    this.source = source;
    this.known = List.copyOf(known.values());
    components = Stream.concat(known.keySet().stream(), Stream.of(own)).mapToInt(i -> i).toArray();
    key = new int[components.length];
  }

  /** In rising order, or null if all must be visited. */
  int @Nullable [] positions(TupleSet members, int[] frame) {
    if (!sought) {
      sought = true;
      source.get().ifPresent(this::project);
    }
    ListedSet pairs = projection;
    if (pairs == null) {
      return null;
    }
    int own = known.size();
    for (int i = 0; i < own; i++) {
      key[i] = known.get(i).of(frame);
    }
    int[] matches = pairs.by((1 << own) - 1).like(key, 0);
    if (matches.length >= members.size() || !isWithinDomains(members, matches.length > 0)) {
      return null;
    }
    int[] positions = new int[matches.length];
    int count = 0;
    for (int match : matches) {
      key[own] = pairs.symbol(match, own);
      positions[count] = (int) members.positionOf(key, own);
      count += positions[count] >= 0 ? 1 : 0;
    }
    Arrays.sort(positions, 0, count);
    return count == positions.length ? positions : Arrays.copyOf(positions, count);
  }

  private void project(Support found) {
    ListedSet pairs = new ListedSet(components.length);
    for (int position = 0; position < found.tuples().count(); position++) {
      for (int i = 0; i < components.length; i++) {
        key[i] = found.tuples().symbol(position, components[i]);
      }
      pairs.add(key, 0);
    }
    support = found;
    projection = pairs;
  }

  private boolean isWithinDomains(TupleSet members, boolean keyIsKnown) {
    List<TupleSet> domains = requireNonNull(support).domains();
    if (domains == null) {
      return true;
    }
    for (int i = 0; !keyIsKnown && i < known.size(); i++) {
      if (!domains.get(components[i]).contains(key, i)) {
        return false;
      }
    }
    if (!members.equals(lastWithinDomain)
        && SetOperations.firstOutside(members, domains.get(components[known.size()])) != null) {
      return false;
    }
    lastWithinDomain = members;
    return true;
  }
}
