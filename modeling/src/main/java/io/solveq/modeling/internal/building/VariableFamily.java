package io.solveq.modeling.internal.building;

import com.carrotsearch.hppc.IntArrayList;
import io.solveq.modeling.Expr;
import io.solveq.modeling.Var;
import io.solveq.modeling.Variables;
import io.solveq.modeling.internal.expressions.Expressions;
import io.solveq.modeling.internal.keys.KeyIndex;
import io.solveq.program.internal.text.ProgramText;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A family of variables, or the subset at some ascending positions of it. */
final class VariableFamily<K> implements Variables<K> {
  private final FamilyColumns<K> members;
  private final int @Nullable [] subset;

  VariableFamily(FamilyColumns<K> members, int @Nullable [] subset) {
    this.members = members;
    this.subset = subset;
  }

  private int size() {
    return subset == null ? members.keys.size() : subset.length;
  }

  private int member(int i) {
    return subset == null ? i : subset[i];
  }

  private IntStream positions() {
    return IntStream.range(0, size()).map(this::member);
  }

  private Variable variable(int member) {
    return new Variable(members.draft, members.column(member));
  }

  private int find(K key) {
    int member = members.keys.find(key);
    return subset == null || Arrays.binarySearch(subset, member) >= 0 ? member : -1;
  }

  @Override
  public List<K> keys() {
    return subset == null ? members.keys : positions().mapToObj(members.keys::get).toList();
  }

  @Override
  public Var get(K key) {
    int member = find(key);
    if (member < 0) {
      throw KeyIndex.missing(
          subset == null ? members.name : "This subset of " + members.name, key, keys());
    }
    return variable(member);
  }

  @Override
  public Expr getOrZero(K key) {
    int member = find(key);
    return member < 0 ? Expr.of(0) : variable(member);
  }

  @Override
  public List<Var> all() {
    return positions().<Var>mapToObj(this::variable).toList();
  }

  List<K> nonzero(Predicate<Var> isNonzero) {
    return positions()
        .filter(member -> members.exists(member) && isNonzero.test(variable(member)))
        .mapToObj(members.keys::get)
        .toList();
  }

  @Override
  public Expr sum(ToDoubleFunction<? super K> coefficient) {
    int[] columns = new int[size()];
    double[] coefficients = new double[size()];
    int terms = 0;
    for (int i = 0; i < columns.length; i++) {
      double value = coefficient.applyAsDouble(members.keys.get(member(i)));
      if (!Double.isFinite(value)) {
        throw new IllegalArgumentException(
            "The coefficient of %s must be finite, but is %s"
                .formatted(variable(member(i)).name(), ProgramText.number(value)));
      }
      if (value != 0) {
        columns[terms] = members.column(member(i));
        coefficients[terms++] = value;
      }
    }
    return Expressions.terms(members.draft.space, columns, coefficients, terms);
  }

  @Override
  public Variables<K> where(Predicate<? super K> mask) {
    return new VariableFamily<>(
        members, positions().filter(member -> mask.test(members.keys.get(member))).toArray());
  }

  @Override
  public <G> Slices<G, K> by(Function<? super K, G> group) {
    KeyIndex<G> groups = new KeyIndex<>(0);
    List<IntArrayList> slices = new ArrayList<>();
    for (int i = 0; i < size(); i++) {
      int slice = groups.intern(group.apply(members.keys.get(member(i))));
      if (slice == slices.size()) {
        slices.add(new IntArrayList());
      }
      slices.get(slice).add(member(i));
    }
    List<int[]> subsets = slices.stream().map(IntArrayList::toArray).toList();
    return key -> {
      int slice = groups.find(key);
      return new VariableFamily<>(members, slice < 0 ? new int[0] : subsets.get(slice));
    };
  }

  @Override
  public Variables<K> bounded(
      ToDoubleFunction<? super K> lower, ToDoubleFunction<? super K> upper) {
    for (int i = 0; i < size(); i++) {
      K key = members.keys.get(member(i));
      variable(member(i)).bounded(lower.applyAsDouble(key), upper.applyAsDouble(key));
    }
    return this;
  }

  @Override
  public Variables<K> whole() {
    positions().forEach(member -> variable(member).whole());
    return this;
  }

  @Override
  public Variables<K> orZero() {
    positions().forEach(member -> variable(member).orZero());
    return this;
  }

  @Override
  public Variables<K> definedAs(Function<K, Expr> definition) {
    positions().forEach(m -> variable(m).definedAs(definition.apply(members.keys.get(m))));
    return this;
  }

  @Override
  public Variables<K> describedAs(String description) {
    members.update(family -> family.description = description);
    return this;
  }

  @Override
  public Variables<K> over(String... dimensions) {
    members.update(family -> family.nameDimensions(dimensions));
    return this;
  }
}
