package io.solveq.language.internal.evaluation;

import com.carrotsearch.hppc.DoubleArrayList;
import com.carrotsearch.hppc.IntArrayList;
import io.solveq.language.internal.syntax.Mistakes;
import io.solveq.language.internal.values.ListedSet;
import io.solveq.program.internal.Formula;
import io.solveq.program.internal.Linear;
import io.solveq.program.internal.algebra.Formulas;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.antlr.v4.runtime.ParserRuleContext;
import org.jspecify.annotations.Nullable;

/** The terms of one expression, as they are met. Those of one variable are added up at the end. */
final class TermSum {
  /** For each term its variable's family and member, or null and its column. */
  private final List<@Nullable DeclaredVariable> families = new ArrayList<>();

  private final IntArrayList members = new IntArrayList();
  private final DoubleArrayList coefficients = new DoubleArrayList();
  private final List<Formula> curves = new ArrayList<>();
  private final DoubleArrayList curveFactors = new DoubleArrayList();
  private double constant;

  void addConstant(double more) {
    constant += more;
  }

  /** Takes it out of the sum. */
  double takeConstant() {
    double taken = constant;
    constant = 0;
    return taken;
  }

  void add(@Nullable DeclaredVariable family, int member, double coefficient) {
    families.add(family);
    members.add(member);
    coefficients.add(coefficient);
  }

  void add(Formula formula, double factor) {
    if (formula instanceof Linear linear) {
      for (int i = 0; i < linear.size(); i++) {
        add(null, linear.columns()[i], factor * linear.coefficients()[i]);
      }
      constant += factor * linear.constant();
    } else {
      curves.add(formula);
      curveFactors.add(factor);
    }
  }

  /** It is empty afterwards. */
  Formula formula(ParserRuleContext where) {
    Formula formula = linear();
    if (!curves.isEmpty()) {
      curves.add(formula);
      curveFactors.add(1);
      formula = Formulas.weighted(curves, curveFactors.toArray());
    }
    families.clear();
    members.elementsCount = 0;
    coefficients.elementsCount = 0;
    curves.clear();
    curveFactors.elementsCount = 0;
    constant = 0;
    if (!Formulas.isFinite(formula)) {
      throw Mistakes.in(where, "has a coefficient that is too large for a number. Check its data.");
    }
    return formula;
  }

  /** A variable whose terms cancel gets no column, so they are added up before any is made. */
  private Linear linear() {
    int count = members.size();
    ListedSet distinct = new ListedSet(2);
    int[] first = new int[count];
    double[] totals = new double[count];
    int[] key = new int[2];
    for (int term = 0; term < count; term++) {
      DeclaredVariable family = families.get(term);
      int column = family == null ? members.get(term) : family.columnIfAny(members.get(term));
      key[0] = family == null || column >= 0 ? -1 : family.ordinal;
      key[1] = column >= 0 ? column : members.get(term);
      int position = distinct.add(key, 0);
      first[position] = term;
      totals[position] += coefficients.get(term);
    }
    int kept = 0;
    for (int position = 0; position < distinct.count(); position++) {
      if (totals[position] != 0) {
        DeclaredVariable family = families.get(first[position]);
        int member = members.get(first[position]);
        first[kept] = family == null ? member : family.column(member);
        totals[kept++] = totals[position];
      }
    }
    return new Linear(Arrays.copyOf(first, kept), Arrays.copyOf(totals, kept), constant);
  }
}
