package io.solveq.solvers.internal.choice;

import static io.solveq.common.internal.SolverName.CP_SAT;
import static io.solveq.common.internal.SolverName.GLOP;
import static io.solveq.common.internal.SolverName.HIGHS;
import static io.solveq.common.internal.SolverName.IPM;
import static io.solveq.common.internal.SolverName.SCIP;
import static java.util.Objects.requireNonNull;

import io.solveq.common.Fault;
import io.solveq.common.internal.SolveOptions;
import io.solveq.common.internal.SolverName;
import io.solveq.common.internal.input.BadInput;
import io.solveq.program.internal.Columns;
import io.solveq.program.internal.NamedObjective;
import io.solveq.program.internal.Program;
import io.solveq.program.internal.algebra.Programs;
import io.solveq.solvers.internal.backend.Backend;
import io.solveq.solvers.internal.backend.Emphasis;
import io.solveq.solvers.internal.backend.Features;
import io.solveq.solvers.internal.backend.Features.Feature;
import io.solveq.solvers.internal.backend.Outcome;
import io.solveq.solvers.internal.backend.Run;
import io.solveq.solvers.internal.backend.Subproblem;
import io.solveq.solvers.internal.backend.Unsupported;
import io.solveq.solvers.internal.cbc.CbcBackend;
import io.solveq.solvers.internal.cpsat.CpSatBackend;
import io.solveq.solvers.internal.highs.HighsBackend;
import io.solveq.solvers.internal.ipm.IpmBackend;
import io.solveq.solvers.internal.lp.GlopBackend;
import io.solveq.solvers.internal.lp.PdlpBackend;
import io.solveq.solvers.internal.members.MemberPool;
import io.solveq.solvers.internal.natives.NativeLibraries;
import io.solveq.solvers.internal.neighbourhood.NeighbourhoodSearch;
import io.solveq.solvers.internal.scip.ScipBackend;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The back ends, and the choice of one for a program. Choosing loads no native code. */
public final class Backends {
  /** Up to this many variables and nonzeros, CP-SAT is done before HiGHS has set up its search. */
  private static final long SMALL = 500;

  /** With binaries alone, its clause learning keeps it ahead up to about this size. */
  private static final long SMALL_IF_BINARY = 20_000;

  /** From here on, CP-SAT runs its whole portfolio, while HiGHS still searches on one thread. */
  private static final int MANY_THREADS = 8;

  private static final String MEMBER_MAIN = "io.solveq.solvers.internal.MemberMain";

  private final Map<String, Backend> byName = new LinkedHashMap<>();

  /** Hears the name of the back end that is at work, and an empty one when none is. */
  final Consumer<String> atWork;

  /** Null if every solver runs in this process, one at a time. */
  private final @Nullable MemberPool members;

  public Backends(List<Backend> backends, @Nullable MemberPool members) {
    this(backends, members, solver -> {});
  }

  private Backends(List<Backend> backends, @Nullable MemberPool members, Consumer<String> atWork) {
    this.members = members;
    this.atWork = atWork;
    backends.forEach(backend -> byName.put(backend.name(), backend));
  }

  public static Backends all(Path nativeCache) {
    NativeLibraries libraries = new NativeLibraries(nativeCache);
    return new Backends(
        Stream.of(SolverName.values()).map(name -> make(name, libraries)).toList(),
        new MemberPool(MEMBER_MAIN, nativeCache));
  }

  private static Backend make(SolverName name, NativeLibraries libraries) {
    return switch (name) {
      case CP_SAT -> new CpSatBackend(libraries);
      case HIGHS -> new HighsBackend(libraries);
      case SCIP -> new ScipBackend(libraries);
      case CBC -> new CbcBackend(libraries, new HighsBackend(libraries));
      case GLOP -> new GlopBackend(libraries);
      case PDLP -> new PdlpBackend(libraries);
      case IPM -> new IpmBackend();
    };
  }

  public Backends telling(Consumer<String> whoIsAtWork) {
    return new Backends(list(), members, whoIsAtWork);
  }

  Optional<MemberPool> members() {
    return Optional.ofNullable(members);
  }

  /** What a member process does with its assignment. */
  public Outcome runHere(String solver, Program program, NamedObjective objective, Run run) {
    Backend backend = requireNonNull(byName.get(solver));
    // A solver in whole numbers has a neighbourhood search of its own.
    return run.emphasis() == Emphasis.NEIGHBOURHOOD && !backend.has(Backend.Trait.WHOLE_NUMBERS)
        ? new NeighbourhoodSearch(new Subproblem(backend, program, objective), run).run()
        : Choice.of(backend, program, objective).run(run);
  }

  public List<Backend> list() {
    return List.copyOf(byName.values());
  }

  /**
   * The solver that the options name, or for {@code auto} the most suitable.
   *
   * @throws BadInput with pointers below {@code /options}
   */
  public Choice choose(Program program, NamedObjective objective, SolveOptions options) {
    Features features = Features.of(program, objective);
    if (options.solver().equals(SolveOptions.AUTO)) {
      return automatic(program, objective, options, features);
    }
    Backend backend = byName.get(options.solver());
    if (backend == null) {
      throw BadInput.invalid(
          "/options/solver",
          "\"%s\" is not a solver. Use auto or one of %s"
              .formatted(options.solver(), String.join(", ", byName.keySet())));
    }
    List<Fault> faults = new ArrayList<>(backend.refusedOptions(options, features));
    faults.addAll(backend.parameters().faults(backend.name(), options.solverParameters()));
    try {
      Choice choice = Choice.of(backend, program, objective);
      if (faults.isEmpty()) {
        return choice;
      }
    } catch (Unsupported e) {
      faults.add(
          0, Fault.at("/options/solver", cannot(backend, e) + ". " + others(program, objective)));
    }
    throw BadInput.invalid(faults);
  }

  private Choice automatic(
      Program program, NamedObjective objective, SolveOptions options, Features features) {
    if (!options.solverParameters().isEmpty()) {
      throw BadInput.invalid(
          "/options/solver_parameters",
          "solver_parameters belong to one solver, but solver is auto. Name the solver too");
    }
    List<Fault> refusedOptions = List.of();
    List<String> reasons = new ArrayList<>();
    for (Backend backend : preferred(program, features, options.threads())) {
      try {
        Choice choice = Choice.of(backend, program, objective);
        List<Fault> faults = backend.refusedOptions(options, features);
        if (faults.isEmpty()) {
          return choice;
        }
        refusedOptions = refusedOptions.isEmpty() ? faults : refusedOptions;
      } catch (Unsupported e) {
        reasons.add(cannot(backend, e));
      }
    }
    throw refusedOptions.isEmpty()
        ? BadInput.invalid("/options/solver", "No solver takes this: " + String.join("; ", reasons))
        : BadInput.invalid(refusedOptions);
  }

  /** In the order in which {@code auto} tries them. */
  List<Backend> preferred(Program program, Features features, int threads) {
    return preference(program, features, threads).stream()
        .flatMap(name -> Stream.ofNullable(byName.get(name.id())))
        .toList();
  }

  private static List<SolverName> preference(Program program, Features features, int threads) {
    if (features.isContinuous()) {
      return features.isLinearProgram()
          ? List.of(HIGHS, GLOP, IPM, SCIP)
          : List.of(IPM, HIGHS, SCIP);
    }
    if (features.hasOnly(Feature.CONTINUOUS, Feature.INTEGER, Feature.SEMI)) {
      boolean cpSatFirst =
          !features.hasAny(Feature.CONTINUOUS) && (threads >= MANY_THREADS || isSmall(program));
      return cpSatFirst ? List.of(CP_SAT, HIGHS, SCIP) : List.of(HIGHS, SCIP, CP_SAT);
    }
    // SCIP branches on these itself, where HiGHS would need them rewritten with big multipliers.
    return features.hasAny(Feature.SOS, Feature.INDICATOR)
        ? List.of(CP_SAT, SCIP, HIGHS)
        : List.of(CP_SAT, HIGHS, SCIP);
  }

  private static boolean isSmall(Program program) {
    Columns columns = program.columns();
    return program.size() <= SMALL
        || (program.size() <= SMALL_IF_BINARY
            && IntStream.range(0, columns.size()).allMatch(c -> Programs.isBinary(columns, c)));
  }

  private static String cannot(Backend backend, Unsupported why) {
    return backend.name() + " cannot solve this formulation exactly, because " + why.getMessage();
  }

  private String others(Program program, NamedObjective objective) {
    List<String> able =
        byName.values().stream()
            .filter(backend -> Choice.ifTaken(backend, program, objective).isPresent())
            .map(Backend::name)
            .toList();
    return able.isEmpty() ? "No other solver can" : "Use auto, or " + String.join(" or ", able);
  }
}
