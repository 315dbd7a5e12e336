package io.solveq.language.internal.data;

import com.carrotsearch.hppc.IntArrayList;
import io.solveq.common.internal.input.BadInput;
import io.solveq.language.internal.syntax.Origin;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Reads the records of one set or parameter: lists, slices and tables. They differ only in the
 * brackets of a slice, and in what follows each tuple.
 */
final class DataRecords {
  /** Reads what follows a tuple, which in a table is its cell. */
  interface Entry {
    void read(int[] tuple, Origin origin, boolean inTable);
  }

  private final DataTokens tokens;
  private final String name;
  private final Entry entry;
  private final int[] tuple;

  /** The components that the slice leaves open. */
  private int[] open;

  private boolean transposed;

  DataRecords(DataTokens tokens, String name, int arity, Entry entry) {
    this.tokens = tokens;
    this.name = name;
    this.entry = entry;
    tuple = new int[arity];
    open = IntStream.range(0, arity).toArray();
  }

  /** Up to and with the semicolon. */
  void read(boolean ofSet) {
    while (!tokens.skip(";")) {
      Origin origin = tokens.origin();
      if (tokens.skip(",") || tokens.skip(":=")) {
        continue;
      } else if (tokens.skip("(")) {
        inRoundBrackets(origin, ofSet);
      } else if (!ofSet && tokens.skip("[")) {
        slice(origin, "]", null);
      } else if (tokens.skip(":")) {
        table(origin);
      } else if (tokens.isSymbol()) {
        for (int component : open) {
          tuple[component] = tokens.symbol("a subscript or member of " + name);
          tokens.skip(",");
        }
        if (ofSet && open.length == 0) {
          // A whole tuple in brackets opens no slice, so plain tuples may follow it.
          open = IntStream.range(0, tuple.length).toArray();
        } else {
          entry.read(tuple, origin, false);
        }
      } else {
        throw tokens.unexpected("a record of " + name + ", or a semicolon");
      }
    }
  }

  private void inRoundBrackets(Origin origin, boolean ofSet) {
    Integer first = null;
    if (tokens.is("tr")) {
      first = tokens.symbol("tr");
      if ((!ofSet || tuple.length > 1) && tokens.skip(")")) {
        transposed = true;
        tokens.skip(":");
        table(origin);
        return;
      }
    }
    if (!ofSet) {
      throw origin.refuse("a slice of " + name + " goes in square brackets, as in [a,*,*].");
    }
    slice(origin, ")", first);
    if (open.length == 0) {
      entry.read(tuple, origin, false);
    }
  }

  /** {@code first} is a component that has been read already. */
  private void slice(Origin origin, String closing, @Nullable Integer first) {
    IntArrayList stars = new IntArrayList();
    int count = 0;
    do {
      if (count == tuple.length) {
        throw misfit(origin);
      } else if (count == 0 && first != null) {
        tuple[0] = first;
      } else if (tokens.skip("*")) {
        stars.add(count);
      } else {
        tuple[count] = tokens.symbol("a component or *");
      }
      count++;
    } while (tokens.skip(","));
    tokens.require(closing);
    if (count < tuple.length) {
      throw misfit(origin);
    }
    open = stars.toArray();
    transposed = false;
  }

  private BadInput misfit(Origin origin) {
    return origin.refuse(
        "these brackets must have %s components, as %s has. Correct them, or its declaration."
            .formatted(tuple.length, name));
  }

  private void table(Origin origin) {
    if (open.length != 2) {
      throw origin.refuse(
          "a table fills two components, but here %s has %s open. Put a slice with two * before it, or give a list."
              .formatted(name, open.length));
    }
    IntArrayList columns = new IntArrayList();
    while (!tokens.skip(":=")) {
      columns.add(tokens.symbol("a column's heading, or :="));
    }
    while (tokens.isSymbol()) {
      tuple[open[transposed ? 1 : 0]] = tokens.symbol("a row's heading");
      for (int i = 0; i < columns.size(); i++) {
        tuple[open[transposed ? 0 : 1]] = columns.get(i);
        entry.read(tuple, tokens.origin(), true);
      }
    }
  }
}
