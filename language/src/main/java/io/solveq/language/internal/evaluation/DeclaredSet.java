package io.solveq.language.internal.evaluation;

import io.solveq.common.internal.input.BadInput;
import io.solveq.language.internal.syntax.MathProgParser.AttributeContext;
import io.solveq.language.internal.syntax.MathProgParser.SetDeclarationContext;
import io.solveq.language.internal.syntax.Mistakes;
import io.solveq.language.internal.syntax.Origin;
import io.solveq.language.internal.values.ListedSet;
import io.solveq.language.internal.values.TupleSet;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.antlr.v4.runtime.ParserRuleContext;
import org.jspecify.annotations.Nullable;

/** A set, or an array of sets. Each is given as data or computed, and checked at its first use. */
public final class DeclaredSet extends Declared {
  private record Superset(Code.Members set, AttributeContext attribute) {}

  private record Given(ListedSet members, Origin origin, List<Origin> origins) {}

  private final List<Superset> supersets = new ArrayList<>();
  private final ListedSet givenFor;
  private final List<Given> given = new ArrayList<>();
  private ListedSet knownFor;
  private final List<TupleSet> known = new ArrayList<>();
  private Code.@Nullable Members formula;
  private boolean computed;
  private boolean checked;
  private int arity;

  DeclaredSet(Compiler compiler, SetDeclarationContext declaration) {
    super(compiler, declaration.heading());
    givenFor = new ListedSet(dimension());
    knownFor = new ListedSet(dimension());
    declaration.attribute().forEach(this::read);
    arity = arity();
  }

  private void read(AttributeContext attribute) {
    String kind = kindOf(attribute);
    int stated;
    if (kind.equals("dimen")) {
      double number = Literals.numberOrNaN(attribute.value());
      stated = (int) number;
      if (stated != number || stated < 1 || stated > SetOperations.MOST_DIMENSIONS) {
        throw Mistakes.in(
            attribute, "must give a whole number from 1 to " + SetOperations.MOST_DIMENSIONS + ".");
      }
    } else if (kind.matches("within|in|:=|=|default")) {
      Code.Members set = compiler.set(attribute.value());
      stated = set.dimension();
      if (kind.endsWith("in")) {
        supersets.add(new Superset(set, attribute));
      } else {
        formula = single(formula, set, attribute);
        computed = !kind.equals("default");
      }
    } else {
      throw foreign(attribute, "a set", "dimen, within, := and default");
    }
    SetOperations.requireSameDimension(arity == 0 ? stated : arity, stated, attribute);
    arity = stated;
  }

  /** How many components its members have. Once that has been asked, it stays. */
  public int arity() {
    arity = Math.max(1, arity);
    return arity;
  }

  /** The set of each component, if it is declared within a plain product. */
  public List<String> componentSets() {
    return supersets.stream()
        .map(superset -> Literals.factors(superset.attribute().value()))
        .filter(factors -> factors.size() == arity)
        .findFirst()
        .orElse(List.of())
        .stream()
        .map(Literals::name)
        .map(name -> name == null ? "" : name.getText())
        .toList();
  }

  public boolean takesData() {
    return !computed;
  }

  public boolean hasDefault() {
    return formula != null;
  }

  /** Begins the data of one of the array's sets. Returns what takes each member. */
  public BiConsumer<int[], Origin> give(int[] subscripts, Origin origin) {
    if (computed) {
      throw takesNoData(origin);
    } else if (givenFor.add(subscripts, 0) < given.size()) {
      throw origin.refuse(nameOf(subscripts, 0) + " is given twice. Keep one.");
    }
    Given data = new Given(new ListedSet(arity), origin, new ArrayList<>());
    given.add(data);
    forget();
    return (tuple, place) -> {
      if (data.members().add(tuple, 0) < data.origins().size()) {
        throw place.refuse(
            "%s has the member %s twice. Remove one."
                .formatted(nameOf(subscripts, 0), written(tuple)));
      }
      data.origins().add(place);
    };
  }

  /** The subscripts and the members of each set that was given. */
  public void forEachGiven(BiConsumer<int[], ListedSet> action) {
    IntStream.range(0, given.size())
        .forEach(
            position -> action.accept(givenFor.tuple(position), given.get(position).members()));
  }

  /** For a set with no subscripts. Throws if it has no data. */
  public TupleSet members() {
    return get(new int[0], 0, heading);
  }

  private String written(int[] member) {
    return evaluator.symbols.member(member, 0, member.length);
  }

  TupleSet get(int[] tuple, int from, ParserRuleContext where) {
    int position = knownFor.find(tuple, from);
    return position >= 0
        ? known.get(position)
        : evaluator.once(where, () -> obtain(tuple, from, where));
  }

  private TupleSet obtain(int[] tuple, int from, ParserRuleContext where) {
    checkData();
    int position = givenFor.find(tuple, from);
    TupleSet set;
    if (position >= 0) {
      set = given.get(position).members();
    } else {
      int[] frame = enter(tuple, from, where);
      if (formula == null) {
        throw Mistakes.in(
            where,
            "needs the set %s, which has no data. Give it in the data, or declare it with a default."
                .formatted(nameOf(tuple, from)));
      }
      set = formula.of(frame);
      requireWithin(set, frame, member -> Origin.of(heading.getStart()));
    }
    if (knownFor.add(tuple, from) == known.size()) {
      known.add(set);
    }
    return set;
  }

  /** Throws the first fault of its data. */
  public void checkData() {
    if (!checked) {
      checked = true;
      boolean passed = false;
      try {
        for (int position = 0; position < given.size(); position++) {
          Given data = given.get(position);
          requireWithin(
              data.members(),
              enter(givenFor.tuple(position), data.origin()),
              member -> data.origins().get(data.members().find(member, 0)));
        }
        passed = true;
      } finally {
        checked = passed;
      }
    }
  }

  private void requireWithin(TupleSet set, int[] frame, Function<int[], Origin> origins) {
    for (Superset superset : supersets) {
      int[] stray =
          SetOperations.firstOutside(evaluator.listable(set, heading), superset.set().of(frame));
      if (stray != null) {
        throw origins
            .apply(stray)
            .refuse(
                "%s has the member %s, but is declared %s. Correct the member, or add it there."
                    .formatted(
                        nameOf(domain.tupleIn(frame), 0),
                        written(stray),
                        Mistakes.text(superset.attribute())));
      }
    }
  }

  /** For a set with no subscripts. Empty unless it is at hand as a list. */
  Optional<Guide.Support> support(ParserRuleContext where) {
    try {
      return get(new int[0], 0, where) instanceof ListedSet listed
          ? Optional.of(new Guide.Support(listed, null))
          : Optional.empty();
    } catch (BadInput perhapsNeverNeeded) {
      return Optional.empty();
    }
  }

  @Override
  Code reference(
      Compiler user,
      References.Subscripts subscripts,
      ParserRuleContext where,
      @Nullable Suffix suffix) {
    refuseSuffix(suffix, where);
    return new Code.Members(arity(), frame -> get(frame, subscripts.put(frame), where));
  }

  @Override
  void forget() {
    checked = false;
    knownFor = new ListedSet(dimension());
    known.clear();
  }
}
