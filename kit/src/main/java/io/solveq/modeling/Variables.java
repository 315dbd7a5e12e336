package io.solveq.modeling;

import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;

/** A family of variables, or a subset of one. The methods that shape it return it. */
public interface Variables<K> {
  /** In the order in which they were given. */
  List<K> keys();

  /** A key outside the family is an error. */
  Var get(K key);

  /** The variable of a key, or the constant 0 for a key outside the family. */
  Expr getOrZero(K key);

  /** The variables, in the order of their keys. */
  List<Var> all();

  /** The sum of the variables. */
  default Expr sum() {
    return sum(key -> 1);
  }

  /** The sum of each variable times its coefficient. */
  Expr sum(ToDoubleFunction<? super K> coefficient);

  /** The members whose key passes the mask. They are the same variables, not copies. */
  Variables<K> where(Predicate<? super K> mask);

  /** Indexes the members by a part of their key, once, so that taking a slice needs no scan. */
  <G> Slices<G, K> by(Function<? super K, G> group);

  /** Gives all the same bounds, either of which may be infinite. */
  default Variables<K> bounded(double lower, double upper) {
    return bounded(key -> lower, key -> upper);
  }

  /** Gives each its own bounds, either of which may be infinite. */
  Variables<K> bounded(ToDoubleFunction<? super K> lower, ToDoubleFunction<? super K> upper);

  /** Allows whole numbers only. With {@link #where}, the kind may vary by key. */
  Variables<K> whole();

  /** Makes each semi-continuous or semi-integer: zero, or within its bounds. */
  Variables<K> orZero();

  /** Adds each member's defining equality, as the family {@code name.definition}. */
  Variables<K> definedAs(Function<K, Expr> definition);

  /** Says what the family means, for the model's specification. */
  Variables<K> describedAs(String description);

  /** Names the dimensions, which otherwise come from the key's type. */
  Variables<K> over(String... dimensions);

  /** A family in groups. */
  interface Slices<G, K> {
    /** The members in a group. In a sparse family there may be none. */
    Variables<K> at(G group);
  }
}
