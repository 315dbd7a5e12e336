package io.solveq.language.internal.data;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import io.solveq.common.Fault;
import io.solveq.common.internal.Json;
import io.solveq.common.internal.input.BadInput;
import io.solveq.common.internal.input.RequestFaults;
import io.solveq.language.internal.evaluation.Declared;
import io.solveq.language.internal.evaluation.DeclaredParameter;
import io.solveq.language.internal.evaluation.DeclaredSet;
import io.solveq.language.internal.syntax.ModelFileText;
import io.solveq.language.internal.syntax.Origin;
import io.solveq.language.internal.values.ListedSet;
import io.solveq.language.internal.values.Symbols;
import io.solveq.program.internal.text.Suggestions;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Moves data between a model's sets and parameters and the JSON of {@link InstanceSchema}. */
public final class InstanceJson {
  private static final int MOST_FAULTS = 100;

  private final Symbols symbols;
  private final List<Fault> faults = new ArrayList<>();

  private final Consumer<String> warnings;
  private boolean warned;

  private InstanceJson(Symbols symbols, Consumer<String> warnings) {
    this.warnings = warnings;
    this.symbols = symbols;
  }

  /** Throws every fault of form, at pointers below {@code pointer}. */
  public static void read(
      JsonNode json,
      String pointer,
      List<Declared> inputs,
      Symbols symbols,
      Consumer<String> warnings) {
    InstanceJson reader = new InstanceJson(symbols, warnings);
    Map<String, Declared> byName = new LinkedHashMap<>();
    inputs.forEach(input -> byName.put(input.name(), input));
    reader.attempt(
        () ->
            require(
                json.isObject(),
                "an object with a field for each set and parameter",
                json,
                pointer));
    json.forEachEntry(
        (name, value) -> {
          Declared input = byName.get(name);
          String place = pointer + RequestFaults.step(name);
          if (input == null) {
            String choices =
                byName.isEmpty()
                    ? " There are none here."
                    : " Valid fields: " + String.join(", ", byName.keySet());
            reader.faults.add(
                Fault.at(
                    place,
                    "is not a known field."
                        + Suggestions.didYouMean(name, byName.keySet())
                        + choices));
          } else {
            reader.read(input, value, place, new int[0]);
          }
        });
    if (!reader.faults.isEmpty()) {
      throw BadInput.invalid(reader.faults.subList(0, Math.min(MOST_FAULTS, reader.faults.size())));
    }
  }

  /** Throws the first fault of each whose data do not fit its declaration. */
  public static void check(List<Declared> inputs) {
    Set<Fault> faults = new LinkedHashSet<>();
    for (Declared input : inputs) {
      try {
        if (input instanceof DeclaredSet set) {
          set.checkData();
        } else {
          ((DeclaredParameter) input).checkData();
        }
      } catch (BadInput e) {
        faults.addAll(e.faults());
      }
    }
    if (!faults.isEmpty()) {
      throw BadInput.invalid(List.copyOf(faults));
    }
  }

  private void attempt(Runnable reading) {
    try {
      if (faults.size() < MOST_FAULTS) {
        reading.run();
      }
    } catch (BadInput e) {
      faults.addAll(e.faults());
    }
  }

  private static Origin at(String pointer) {
    return detail -> Fault.at(pointer, detail);
  }

  private static void require(boolean holds, String what, JsonNode json, String pointer) {
    if (!holds) {
      throw at(pointer).refuse("must be " + what + ", but is " + RequestFaults.quote(json));
    }
  }

  private void read(Declared input, JsonNode json, String pointer, int[] subscripts) {
    if (json.isNull()) {
      return;
    }
    attempt(
        () -> {
          if (subscripts.length < input.dimension()) {
            require(
                json.isObject(),
                "an object whose keys are its index " + input.indexNames().get(subscripts.length),
                json,
                pointer);
            json.forEachEntry(
                (key, inner) ->
                    read(
                        input,
                        inner,
                        pointer + RequestFaults.step(key),
                        IntStream.concat(Arrays.stream(subscripts), IntStream.of(symbol(key)))
                            .toArray()));
          } else if (input instanceof DeclaredParameter parameter) {
            require(parameter.isSymbolic() || json.isNumber(), "a number", json, pointer);
            parameter.give(subscripts, symbol(json, pointer), at(pointer));
          } else {
            readMembers((DeclaredSet) input, json, pointer, subscripts);
          }
        });
  }

  private void readMembers(DeclaredSet set, JsonNode json, String pointer, int[] subscripts) {
    require(json.isArray(), "a list of its members", json, pointer);
    BiConsumer<int[], Origin> member = set.give(subscripts, at(pointer));
    for (int i = 0; i < json.size(); i++) {
      JsonNode item = json.get(i);
      String place = pointer + "/" + i;
      attempt(
          () -> {
            require(
                set.arity() == 1 || (item.isArray() && item.size() == set.arity()),
                "a list of " + set.arity() + " components",
                item,
                place);
            Stream<JsonNode> parts = set.arity() == 1 ? Stream.of(item) : item.valueStream();
            member.accept(parts.mapToInt(part -> symbol(part, place)).toArray(), at(place));
          });
    }
  }

  private int symbol(JsonNode json, String pointer) {
    require(
        json.isTextual() || (json.isNumber() && Double.isFinite(json.doubleValue())),
        "a name or a finite number",
        json,
        pointer);
    return json.isTextual() ? symbol(json.textValue()) : symbols.of(json.doubleValue());
  }

  /**
   * As in a data section, what looks like a number is one, unless it is in quotes or would lose
   * digits.
   */
  private int symbol(String text) {
    if (text.matches("(?s)'([^']|'')*+'")) {
      return symbols.of(ModelFileText.unquoted(text));
    } else if (!Symbols.looksNumeric(text) || text.matches("\\d{16,}")) {
      return symbols.of(text);
    }
    int number = symbols.of(Double.parseDouble(text));
    if (!warned && text.matches("[+0]\\d.*|.*[eE].*") && !symbols.key(number).equals(text)) {
      warned = true;
      warnings.accept(
          "%1$s is read as the number %2$s, as in a data section. To keep such a name as text, write '%1$s' with its quotes."
              .formatted(text, symbols.key(number)));
    }
    return number;
  }

  /** The data that these were given. */
  public static ObjectNode write(List<Declared> inputs, Symbols symbols) {
    ObjectNode json = Json.MAPPER.createObjectNode();
    for (Declared input : inputs) {
      BiConsumer<int[], JsonNode> put =
          (subscripts, value) -> {
            ObjectNode parent = json;
            String key = input.name();
            for (int subscript : subscripts) {
              parent = parent.withObjectProperty(key);
              key = symbols.key(subscript);
            }
            parent.set(key, value);
          };
      if (input instanceof DeclaredSet set) {
        set.forEachGiven((subscripts, members) -> put.accept(subscripts, list(members, symbols)));
      } else {
        ((DeclaredParameter) input)
            .forEachGiven((subscripts, value) -> put.accept(subscripts, of(value, symbols)));
      }
    }
    return json;
  }

  private static ArrayNode list(ListedSet members, Symbols symbols) {
    ArrayNode list = Json.MAPPER.createArrayNode();
    for (int position = 0; position < members.count(); position++) {
      ArrayNode target = members.dimension() == 1 ? list : list.addArray();
      Arrays.stream(members.tuple(position)).forEach(part -> target.add(of(part, symbols)));
    }
    return list;
  }

  public static JsonNode of(int symbol, Symbols symbols) {
    return symbols.isString(symbol)
        ? TextNode.valueOf(symbols.key(symbol))
        : number(symbols.number(symbol));
  }

  /** A whole number has no point. */
  public static JsonNode number(double value) {
    JsonNodeFactory nodes = JsonNodeFactory.instance;
    return value == Math.rint(value) && Math.abs(value) <= 0x1p53
        ? nodes.numberNode((long) value)
        : nodes.numberNode(value);
  }
}
