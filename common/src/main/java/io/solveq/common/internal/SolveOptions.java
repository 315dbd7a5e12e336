package io.solveq.common.internal;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.PropertyNamingStrategies;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.solveq.common.Options;
import java.lang.reflect.RecordComponent;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * {@link Options} with every default filled in and the worker's share decided. The rules here are
 * the one list from which defaults are filled in and requests are validated.
 */
public record SolveOptions(
    @OptionRule(
            byDefault = "900",
            least = 1e-3,
            most = 366 * 86_400,
            expected = "seconds, from 0.001 to a year")
        double timeLimit,
    @OptionRule(
            byDefault = "1e-4",
            least = 0,
            most = Double.MAX_VALUE,
            expected = "0 or more, such as 0.01 for 1%")
        double relativeGap,
    @OptionRule(byDefault = "0", least = 0, most = Double.MAX_VALUE, expected = "0 or more")
        double absoluteGap,
    @OptionRule @Nullable Double objectiveLimit,
    @OptionRule(byDefault = "\"auto\"", dependsOnFormulation = true) String solver,
    @OptionRule(least = 1, most = 4096, expected = "from 1 to 4096") int threads,
    @OptionRule(
            least = LEAST_MEMORY_MB,
            most = Integer.MAX_VALUE,
            expected = "at least " + LEAST_MEMORY_MB + ", since it counts the whole solver process")
        int memoryLimitMb,
    @OptionRule(
            byDefault = "0",
            least = 0,
            most = Integer.MAX_VALUE,
            expected = "from 0 to " + Integer.MAX_VALUE)
        int seed,
    @OptionRule(byDefault = "true", dependsOnFormulation = true) boolean presolve,
    @OptionRule(byDefault = "false", dependsOnFormulation = true) boolean heuristicsOnly,
    @OptionRule(byDefault = "1e-6", least = 1e-9, most = 1e-2, expected = "from 1e-9 to 0.01")
        double feasibilityTolerance,
    @OptionRule(byDefault = "1e-5", least = 1e-9, most = 0.1, expected = "from 1e-9 to 0.1")
        double integralityTolerance,
    @OptionRule(byDefault = "{}", dependsOnFormulation = true) ObjectNode solverParameters,
    @OptionRule(
            byDefault = "\"auto\"",
            oneOf = {AUTO, ALWAYS, NEVER},
            expected = "\"auto\", \"always\" or \"never\"")
        String confirm) {
  /** A solver process takes most of this before it has a job. */
  public static final int LEAST_MEMORY_MB = 256;

  public static final String AUTO = "auto";
  public static final String ALWAYS = "always";
  public static final String NEVER = "never";
  public static final List<String> SOLVERS =
      Stream.concat(Stream.of(AUTO), Stream.of(SolverName.values()).map(SolverName::id)).toList();

  /** Made on first use, since a member process needs options but should not wait for Jackson. */
  private static final class Rules {
    static final Map<String, OptionRule> BY_NAME = new LinkedHashMap<>();
    static final ObjectNode DEFAULTS = Json.MAPPER.createObjectNode();

    static {
      for (RecordComponent option : SolveOptions.class.getRecordComponents()) {
        String name =
            PropertyNamingStrategies.SnakeCaseStrategy.INSTANCE.translate(option.getName());
        OptionRule rule = option.getAnnotation(OptionRule.class);
        BY_NAME.put(name, rule);
        DEFAULTS.set(name, Json.read(rule.byDefault(), JsonNode.class));
      }
    }
  }

  /** By each option's name in JSON. */
  public static Map<String, OptionRule> rules() {
    return Rules.BY_NAME;
  }

  public static SolveOptions of(Options given, int defaultThreads, int defaultMemoryMb) {
    return Json.MAPPER.convertValue(
        over(defaults(defaultThreads, defaultMemoryMb), given), SolveOptions.class);
  }

  /** Fills in the defaults. The two that depend on the worker are null until one has the job. */
  public static Options withDefaults(Options given) {
    return Json.MAPPER.convertValue(over(Rules.DEFAULTS.deepCopy(), given), Options.class);
  }

  /** The options of a job that a worker has given this share of itself. */
  public static Options withShare(Options given, int threads, @Nullable Integer memoryMb) {
    ObjectNode all = Json.MAPPER.valueToTree(given);
    return Json.MAPPER.convertValue(
        all.put("threads", threads).put("memory_limit_mb", memoryMb), Options.class);
  }

  /** Whether only a built formulation can tell if these can be honoured. */
  public static boolean dependOnFormulation(Options given) {
    ObjectNode all = over(Rules.DEFAULTS.deepCopy(), given);
    return rules().entrySet().stream()
        .filter(option -> option.getValue().dependsOnFormulation())
        .anyMatch(
            option -> !all.path(option.getKey()).equals(Rules.DEFAULTS.path(option.getKey())));
  }

  /**
   * For a solve on the side: these limits and tolerances, never confirmed, and defaults otherwise.
   */
  public SolveOptions forSideQuestions() {
    ObjectNode kept =
        Json.MAPPER
            .<ObjectNode>valueToTree(this)
            .retain(
                "time_limit",
                "relative_gap",
                "seed",
                "feasibility_tolerance",
                "integrality_tolerance");
    return Json.MAPPER.convertValue(
        defaults(threads, memoryLimitMb).put("confirm", NEVER).setAll(kept), SolveOptions.class);
  }

  /** These, with no gap and on so many threads. */
  public SolveOptions exact(int onThreads) {
    return Json.MAPPER.convertValue(
        Json.MAPPER.<ObjectNode>valueToTree(this).put("relative_gap", 0).put("threads", onThreads),
        SolveOptions.class);
  }

  /** For one search among others: these limits and tolerances, and nothing of a named solver's. */
  public SolveOptions plain(int otherThreads, int otherSeed) {
    return new SolveOptions(
        timeLimit,
        relativeGap,
        absoluteGap,
        objectiveLimit,
        AUTO,
        otherThreads,
        memoryLimitMb,
        otherSeed,
        presolve,
        false,
        feasibilityTolerance,
        integralityTolerance,
        JsonNodeFactory.instance.objectNode(),
        confirm);
  }

  private static ObjectNode defaults(int threads, int memoryMb) {
    return Rules.DEFAULTS.deepCopy().put("threads", threads).put("memory_limit_mb", memoryMb);
  }

  private static ObjectNode over(ObjectNode defaults, Options given) {
    ObjectNode set = Json.MAPPER.valueToTree(given);
    set.properties().removeIf(option -> option.getValue().isNull());
    return defaults.setAll(set);
  }
}
