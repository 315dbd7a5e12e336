package io.solveq.modeling.internal.keys;

import static java.util.Objects.requireNonNull;

import com.carrotsearch.hppc.BitMixer;
import com.carrotsearch.hppc.ObjectIntHashMap;
import io.solveq.program.internal.text.Suggestions;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.RandomAccess;

/** Distinct keys in order, with the position of each. */
public final class KeyIndex<K> extends AbstractList<K> implements RandomAccess {
  private static final int MOST_COMPARED = 200_000;

  private final List<K> keys;
  private final ObjectIntHashMap<K> firstByName;

  /** Keys with the same name as an earlier one but other fields, such as parallel arcs. */
  private final Map<K, Twin> twins = new HashMap<>();

  private final Map<Integer, Integer> twinCounts = new HashMap<>();

  private record Twin(int position, int number) {}

  public KeyIndex(int expected) {
    keys = new ArrayList<>(expected);
    firstByName =
        new ObjectIntHashMap<>(expected) {
          @Override
          protected int hashKey(K key) {
            return BitMixer.mix32(KeyParts.hash(key));
          }

          @Override
          protected boolean equals(Object one, Object other) {
            return KeyParts.sameName(one, other);
          }
        };
  }

  /** Refuses a key that appears twice. */
  public static <K> KeyIndex<K> of(String owner, Collection<K> keys) {
    if (keys instanceof KeyIndex<K> indexed) {
      return indexed;
    }
    KeyIndex<K> index = new KeyIndex<>(keys.size());
    for (K key : keys) {
      int expected = index.size();
      if (index.intern(requireNonNull(key, "A key cannot be null")) != expected) {
        throw new IllegalArgumentException(
            "The key [%s] appears twice in %s".formatted(text(key), owner));
      }
    }
    return index;
  }

  /** Returns the key's position, adding the key if it is new. */
  public int intern(K key) {
    int slot = firstByName.indexOf(key);
    if (!firstByName.indexExists(slot)) {
      firstByName.indexInsert(slot, key, keys.size());
    } else {
      int first = firstByName.indexGet(slot);
      int found = amongNamesakes(key, first);
      if (found >= 0) {
        return found;
      }
      twins.put(key, new Twin(keys.size(), twinCounts.merge(first, 1, Integer::sum) + 1));
    }
    keys.add(key);
    return keys.size() - 1;
  }

  /** The key's position, or -1. */
  public int find(K key) {
    int first = firstByName.getOrDefault(key, -1);
    return first < 0 ? -1 : amongNamesakes(key, first);
  }

  private int amongNamesakes(K key, int first) {
    if (Objects.equals(key, keys.get(first))) {
      return first;
    }
    Twin twin = twins.get(key);
    return twin == null ? -1 : twin.position;
  }

  /** The parts of a key. The second key with the same parts ends in "#2", and so on. */
  public List<String> parts(int position) {
    List<String> parts = KeyParts.of(keys.get(position));
    Twin twin = twins.isEmpty() ? null : twins.get(keys.get(position));
    if (twin == null) {
      return parts;
    }
    List<String> numbered = new ArrayList<>(parts);
    numbered.set(parts.size() - 1, parts.get(parts.size() - 1) + "#" + twin.number);
    return numbered;
  }

  public static IllegalArgumentException missing(String owner, Object key, List<?> valid) {
    List<String> names = valid.stream().limit(MOST_COMPARED).map(KeyIndex::text).toList();
    String nearest = Suggestions.closest(text(key), names).orElse(null);
    String advice = nearest == null ? "It has none like it" : "The nearest is [" + nearest + "]";
    if (text(key).equals(nearest)) {
      advice = "One has that name, but differs in its other fields from " + key;
    }
    return new IllegalArgumentException(
        "%s has no key [%s]. %s".formatted(owner, text(key), advice));
  }

  private static String text(Object key) {
    return String.join(",", KeyParts.of(key));
  }

  @Override
  public K get(int position) {
    return keys.get(position);
  }

  @Override
  public int size() {
    return keys.size();
  }
}
