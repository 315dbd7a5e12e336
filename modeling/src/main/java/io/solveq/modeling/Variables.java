package io.solveq.modeling;

import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;

/** A family of variables, or a subset of one. The methods that shape it return it. */
public interface Variables<K> {
  List<K> keys();

  /** A key outside the family is an error. */
  Var get(K key);

  Expr getOrZero(K key);

  List<Var> all();

  default Expr sum() {
    return sum(key -> 1);
  }

  /** The sum of each variable times its coefficient. */
  Expr sum(ToDoubleFunction<? super K> coefficient);

  /** The members whose key passes the mask. They are the same variables, not copies. */
  Variables<K> where(Predicate<? super K> mask);

  /** Indexes the members by a part of their key, once, so that taking a slice needs no scan. */
  <G> Slices<G, K> by(Function<? super K, G> group);

  default Variables<K> bounded(double lower, double upper) {
    return bounded(key -> lower, key -> upper);
  }

  Variables<K> bounded(ToDoubleFunction<? super K> lower, ToDoubleFunction<? super K> upper);

  /** Allows whole numbers only. With {@link #where}, the kind may vary by key. */
  Variables<K> whole();

  /** Makes each semi-continuous or semi-integer: zero, or within its bounds. */
  Variables<K> orZero();

  /** Adds each member's defining equality, as the family {@code name.definition}. */
  Variables<K> definedAs(Function<K, Expr> definition);

  Variables<K> describedAs(String description);

  /** Names the dimensions, which otherwise come from the key's type. */
  Variables<K> over(String... dimensions);

  /** A family in groups. */
  interface Slices<G, K> {
    /** The members in a group. In a sparse family there may be none. */
    Variables<K> at(G group);
  }
}
