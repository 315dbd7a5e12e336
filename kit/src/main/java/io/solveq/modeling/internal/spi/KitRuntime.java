package io.solveq.modeling.internal.spi;

import io.solveq.modeling.Constraint;
import io.solveq.modeling.Expr;
import io.solveq.modeling.Fragment;
import io.solveq.modeling.Interval;
import io.solveq.modeling.Point;
import io.solveq.modeling.Table;
import io.solveq.modeling.Var;
import io.solveq.modeling.Variables;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.function.Function;

/**
 * What stands behind the kit's static and default methods, each under the same name. The service
 * and the test kit provide it, so that an author compiles against none of it.
 */
public interface KitRuntime {
  static KitRuntime get() {
    final class Loaded {
      static final Optional<KitRuntime> RUNTIME =
          ServiceLoader.load(KitRuntime.class, KitRuntime.class.getClassLoader()).findFirst();
    }
    return Loaded.RUNTIME.orElseThrow(
        () ->
            new IllegalStateException(
                "A model runs in Solveq or with its test kit. Add io.solveq:solveq-modeling with the scope test"));
  }

  Expr constant(double value);

  Expr sum(Collection<? extends Expr> terms);

  Constraint none();

  Constraint allDifferent(Collection<? extends Expr> terms);

  Constraint sos(int type, List<Var> variables);

  <N, K> Constraint circuit(
      Collection<N> nodes, Variables<K> arcs, Function<K, N> from, Function<K, N> to);

  <N, K> Constraint routes(
      N depot, Collection<N> nodes, Variables<K> arcs, Function<K, N> from, Function<K, N> to);

  Constraint element(Expr index, List<? extends Expr> choices, Expr target);

  Constraint allowed(List<? extends Expr> terms, Collection<? extends List<? extends Number>> rows);

  Constraint anyOf(Collection<Var> isOne, Collection<Var> isZero);

  Constraint noOverlap(Collection<Interval> intervals);

  Constraint cumulative(List<Interval> intervals, List<Expr> demands, Expr capacity);

  Fragment derived(Expr definition);

  Fragment magnitude(Expr value, Fragment.Fit fit);

  Fragment max(List<? extends Expr> terms, Fragment.Fit fit);

  Fragment min(List<? extends Expr> terms, Fragment.Fit fit);

  Fragment activation(Expr amount, double floor);

  Fragment product(Var binary, Expr amount);

  Fragment piecewise(Expr x, List<Point> points, Fragment.Fit fit);

  Fragment quotient(Expr numerator, Expr denominator);

  Fragment remainder(Expr numerator, Expr denominator);

  Table table(String name, List<? extends Record> records);

  List<Table> tables(Object solution);

  String text(Table table);

  String text(List<Table> tables);
}
