package io.solveq.language.internal.evaluation;

import io.solveq.language.internal.values.TupleSet;
import java.util.List;
import java.util.function.Function;

/**
 * An expression, compiled once. It runs on a frame: an array with the symbol of each dummy index,
 * and room for subscripts.
 */
sealed interface Code {
  non-sealed interface Numeric extends Code {
    double of(int[] frame);
  }

  non-sealed interface Symbolic extends Code {
    int of(int[] frame);
  }

  non-sealed interface Logical extends Code {
    boolean holds(int[] frame);
  }

  /** It has variables. */
  non-sealed interface Terms extends Code {
    void addTo(TermSum sum, double factor, int[] frame);
  }

  record Tuple(List<Symbolic> parts) implements Code {
    /** Writes its symbols into the frame. */
    void put(int[] frame, int from) {
      for (int i = 0; i < parts.size(); i++) {
        frame[from + i] = parts.get(i).of(frame);
      }
    }
  }

  record Members(int dimension, Function<int[], TupleSet> code) implements Code {
    TupleSet of(int[] frame) {
      return code.apply(frame);
    }
  }

  /** What it is, for a message. */
  default String inWords() {
    if (this instanceof Members || this instanceof Tuple) {
      return this instanceof Members ? "a set" : "a tuple";
    }
    return this instanceof Terms
        ? "an expression with variables"
        : this instanceof Logical ? "a condition" : "a single value";
  }
}
