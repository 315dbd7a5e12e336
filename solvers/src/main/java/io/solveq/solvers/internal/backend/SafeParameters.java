package io.solveq.solvers.internal.backend;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.BooleanNode;
import com.fasterxml.jackson.databind.node.DoubleNode;
import com.fasterxml.jackson.databind.node.IntNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import io.solveq.common.Fault;
import io.solveq.common.internal.input.RequestFaults;
import io.solveq.program.internal.text.ProgramText;
import io.solveq.program.internal.text.Suggestions;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/**
 * The parameters of a solver that a job may set. None reads or writes a file, takes more threads
 * than the job has, or does the work of one of the job's options.
 */
public final class SafeParameters {
  private final Map<String, Kind> kinds = new TreeMap<>();

  private record Kind(
      String wanted,
      Predicate<JsonNode> accepts,
      Function<JsonNode, Object> read,
      JsonNode sample) {}

  public SafeParameters flags(String... names) {
    for (String name : names) {
      kinds.put(
          name,
          new Kind("true or false", JsonNode::isBoolean, JsonNode::asBoolean, BooleanNode.TRUE));
    }
    return this;
  }

  public SafeParameters whole(String name, int least, int most) {
    kinds.put(
        name,
        new Kind(
            "a whole number from " + least + " to " + most,
            value -> value.canConvertToExactIntegral() && within(value, least, most),
            JsonNode::asInt,
            IntNode.valueOf(most)));
    return this;
  }

  public SafeParameters number(String name, double least, double most) {
    kinds.put(
        name,
        new Kind(
            "a number from " + ProgramText.number(least) + " to " + ProgramText.number(most),
            value -> within(value, least, most),
            JsonNode::asDouble,
            DoubleNode.valueOf(most)));
    return this;
  }

  public SafeParameters choice(String name, String... choices) {
    kinds.put(
        name,
        new Kind(
            "one of " + String.join(", ", choices),
            value -> value.isTextual() && List.of(choices).contains(value.asText()),
            JsonNode::asText,
            TextNode.valueOf(choices[0])));
    return this;
  }

  private static boolean within(JsonNode value, double least, double most) {
    return value.isNumber() && value.asDouble() >= least && value.asDouble() <= most;
  }

  /** A valid value for each parameter. */
  public Map<String, JsonNode> samples() {
    Map<String, JsonNode> samples = new TreeMap<>();
    kinds.forEach((name, kind) -> samples.put(name, kind.sample()));
    return samples;
  }

  public List<Fault> faults(String solver, ObjectNode given) {
    List<Fault> faults = new ArrayList<>();
    for (Map.Entry<String, JsonNode> entry : given.properties()) {
      String name = entry.getKey();
      String pointer = "/options/solver_parameters" + RequestFaults.step(name);
      Kind kind = kinds.get(name);
      if (kind == null) {
        String guess = Suggestions.didYouMean(name, kinds.keySet());
        faults.add(
            Fault.at(
                pointer,
                "\"%s\" is not a parameter of %s that a job may set.%s These are: %s"
                    .formatted(name, solver, guess, String.join(", ", kinds.keySet()))));
      } else if (!kind.accepts().test(entry.getValue())) {
        faults.add(Fault.at(pointer, "must be " + kind.wanted() + ", but is " + entry.getValue()));
      }
    }
    return faults;
  }

  /** Parameters that have no faults, each as a Boolean, Integer, Double or String. */
  public Map<String, Object> read(ObjectNode given) {
    Map<String, Object> values = new LinkedHashMap<>();
    for (Map.Entry<String, JsonNode> entry : given.properties()) {
      Kind kind = requireNonNull(kinds.get(entry.getKey()), entry.getKey());
      values.put(entry.getKey(), kind.read().apply(entry.getValue()));
    }
    return values;
  }

  /** The same, in the text format of protocol buffers. */
  public String asProtoText(ObjectNode given) {
    return read(given).entrySet().stream()
        .map(entry -> entry.getKey() + ": " + entry.getValue())
        .collect(Collectors.joining(" "));
  }
}
