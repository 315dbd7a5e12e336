package io.solveq.modeling.internal.input;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ContainerNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.math.BigDecimal;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Grows a tree from a parser's events, within the limits, and without recursion. */
final class DocumentTree {
  private final String file;
  private final Limits limits;
  private final Deque<ContainerNode<?>> open = new ArrayDeque<>();
  private @Nullable JsonNode root;
  private @Nullable String key;
  private long values;
  private Supplier<Place> place = () -> new Place(1, 1);

  record Place(int line, int column) {}

  DocumentTree(String file, Limits limits) {
    this.file = file;
    this.limits = limits;
  }

  void follow(Supplier<Place> parserPlace) {
    place = parserPlace;
  }

  boolean wantsKey() {
    return key == null && open.peek() instanceof ObjectNode;
  }

  void key(String name) {
    if (open.element().has(name)) {
      throw refuse("the key " + Refusals.quote(name) + " appears twice. Keep one of them.");
    }
    count(0);
    key = name;
  }

  void value(JsonNode value) {
    count(0);
    ContainerNode<?> parent = open.peek();
    if (parent instanceof ObjectNode object) {
      object.set(requireNonNull(key), value);
      key = null;
    } else if (parent instanceof ArrayNode array) {
      array.add(value);
    } else if (root == null) {
      root = value;
    } else {
      throw refuse("a second document begins here. Send one document in a file.");
    }
  }

  /** Adds a copy of a finished node, which counts against the limits as the original did. */
  void copy(JsonNode original) {
    if (open.stream().anyMatch(ancestor -> ancestor == original)) {
      throw refuse("this alias refers to something that contains it.");
    }
    countAll(original, 1);
    value(original.deepCopy());
  }

  void begin(ContainerNode<?> container) {
    value(container);
    open.push(container);
    count(0);
  }

  ContainerNode<?> end() {
    return open.pop();
  }

  /** A double, unless that would pass a fraction or a long integer off as another integer. */
  JsonNode decimal(String text, double value) {
    if (value != Math.rint(value)) {
      return JsonNodeFactory.instance.numberNode(value);
    }
    boolean zero = value == 0;
    if (Double.isInfinite(value) || (zero && !text.matches("[-+0.]*([eE].*)?"))) {
      throw refuse("the number " + Refusals.quote(text) + " is out of range.");
    }
    if (zero || new BigDecimal(text).compareTo(new BigDecimal(value)) == 0) {
      return JsonNodeFactory.instance.numberNode(value);
    }
    return JsonNodeFactory.instance.numberNode(new BigDecimal(text));
  }

  JsonNode root() {
    if (root == null) {
      throw Refusals.unparseable(file, "there is nothing in it. Send a JSON or YAML document.");
    }
    return root;
  }

  BadInput refuse(String detail) {
    return refuse(place.get(), detail);
  }

  BadInput refuse(Place at, String detail) {
    return Refusals.unparseable(file, at.line(), at.column(), detail);
  }

  private void countAll(JsonNode node, int depth) {
    count(depth);
    node.forEach(child -> countAll(child, depth + 1));
  }

  private void count(int deeper) {
    if (++values > limits.values()) {
      throw Limits.exceeded(file, limits.values(), "keys and values", "VALUES");
    }
    if (open.size() + deeper > limits.nesting()) {
      throw Limits.exceeded(file, limits.nesting(), "levels of nesting", "NESTING");
    }
  }
}
