package io.solveq.solvers.internal.cpsat;

import com.google.ortools.init.OrToolsVersion;
import com.google.ortools.sat.CpModelProto;
import io.solveq.common.internal.SolverName;
import io.solveq.program.internal.Columns;
import io.solveq.program.internal.Label;
import io.solveq.program.internal.Linear;
import io.solveq.program.internal.NamedObjective;
import io.solveq.program.internal.Program;
import io.solveq.program.internal.Rows;
import io.solveq.program.internal.algebra.Programs;
import io.solveq.program.internal.algebra.Range;
import io.solveq.program.internal.algebra.Sum;
import io.solveq.program.internal.rules.NamedRule;
import io.solveq.program.internal.rules.UploadedCpModel;
import io.solveq.solvers.internal.backend.Backend;
import io.solveq.solvers.internal.backend.Features;
import io.solveq.solvers.internal.backend.Features.Feature;
import io.solveq.solvers.internal.backend.PreparedSearch;
import io.solveq.solvers.internal.backend.SafeParameters;
import io.solveq.solvers.internal.backend.Unsupported;
import io.solveq.solvers.internal.lowering.Lowering;
import io.solveq.solvers.internal.natives.NativeLibraries;
import java.util.List;
import java.util.function.Supplier;
import org.apache.commons.io.function.Uncheck;

/** CP-SAT, for programs in bounded whole numbers: scheduling, routing and the like. */
public final class CpSatBackend extends Backend {

  static final SafeParameters PARAMETERS =
      new SafeParameters()
          .whole("linearization_level", 0, 2)
          .whole("symmetry_level", 0, 4)
          .whole("cp_model_probing_level", 0, 2)
          .whole("max_presolve_iterations", 0, 100)
          .whole("cut_level", 0, 2)
          .whole("max_num_cuts", 0, 1_000_000)
          .whole("max_number_of_conflicts", 0, Integer.MAX_VALUE)
          .number("max_deterministic_time", 0, 1e9)
          .choice(
              "search_branching",
              "AUTOMATIC_SEARCH",
              "FIXED_SEARCH",
              "PORTFOLIO_SEARCH",
              "LP_SEARCH",
              "PSEUDO_COST_SEARCH",
              "PORTFOLIO_WITH_QUICK_RESTART_SEARCH")
          .flags(
              "optimize_with_core",
              "optimize_with_lb_tree_search",
              "interleave_search",
              "randomize_search",
              "stop_after_first_solution",
              "use_lns",
              "use_rins_lns",
              "use_feasibility_jump",
              "use_feasibility_pump",
              "use_phase_saving",
              "use_strong_propagation_in_disjunctive",
              "use_overload_checker_in_cumulative",
              "use_timetable_edge_finding_in_cumulative");

  private final NativeLibraries libraries;

  public CpSatBackend(NativeLibraries libraries) {
    super(SolverName.CP_SAT.id(), PARAMETERS, Trait.WHOLE_NUMBERS);
    this.libraries = libraries;
  }

  @Override
  protected boolean hasHeuristics(Features features) {
    return true;
  }

  @Override
  public String version() {
    libraries.loadOrTools();
    return OrToolsVersion.getVersionString();
  }

  @Override
  public PreparedSearch prepare(Program original, NamedObjective objective) {
    Features features = Features.of(original, objective);
    features.refuse(Feature.NONLINEAR);
    return new CpSatSearch(
        libraries, tolerance -> write(original, objective, tolerance), objective, features);
  }

  private static CpModelProto write(Program original, NamedObjective objective, double tolerance) {
    Program program =
        Lowering.toIndicators(original, rule -> RuleWriter.isNative(rule, original.columns()));
    CpModelProto.Builder given = givenModel(program);
    int givenVariables = given.getVariablesCount();
    ProtoWriter out = new ProtoWriter(program, given, tolerance);
    narrowDomains(program.columns(), givenVariables, out);
    affirmReservoirLiterals(program.columns(), out);
    Rows rows = program.rows();
    for (int row = 0; row < rows.size(); row++) {
      int index = row;
      if (!Programs.isFree(rows, row)) {
        out.linear(rows.body(row), rows.lower(row), rows.upper(row), () -> rows.label(index));
      }
    }
    RuleWriter.write(program.rules(), out);
    try {
      out.objective(objective);
    } catch (Unsupported e) {
      if (givenVariables == 0 || !(objective.formula() instanceof Linear costs)) {
        throw e;
      }
      out.floatingObjective(objective, costs);
    }
    return out.model.build();
  }

  /** An uploaded CP-SAT model is where ours starts from: its variables are the first columns. */
  private static CpModelProto.Builder givenModel(Program program) {
    for (NamedRule named : program.rules()) {
      if (named.rule() instanceof UploadedCpModel given) {
        return Uncheck.get(() -> CpModelProto.newBuilder().mergeFrom(given.proto()));
      }
    }
    return CpModelProto.newBuilder();
  }

  /** CP-SAT 9.15 misreads a negated literal when it checks a reservoir, and then aborts. */
  private static void affirmReservoirLiterals(Columns columns, ProtoWriter out) {
    for (int c = 0; c < out.model.getConstraintsCount(); c++) {
      List<Integer> literals = out.model.getConstraints(c).getReservoir().getActiveLiteralsList();
      for (int i = 0; i < literals.size(); i++) {
        int negated = -literals.get(i) - 1;
        if (negated >= 0) {
          Supplier<Label> label = () -> columns.label(negated);
          int opposite = out.helper(new Range(0, 1), label);
          out.linear(new Sum().term(negated, 1).term(opposite, 1).linear(), 1, 1, label);
          out.model.getConstraintsBuilder(c).getReservoirBuilder().setActiveLiterals(i, opposite);
        }
      }
    }
  }

  /** The bounds of a column may have been narrowed since its variable was written. */
  private static void narrowDomains(Columns columns, int count, ProtoWriter out) {
    for (int column = 0; column < count; column++) {
      int index = column;
      List<Long> domain = out.model.getVariables(column).getDomainList();
      double lower = columns.lower(column);
      double upper = columns.upper(column);
      if (lower > domain.get(0) || upper < domain.get(domain.size() - 1)) {
        out.linear(Linear.column(column), lower, upper, () -> columns.label(index));
      }
    }
  }
}
