package io.solveq.formats.internal.documents;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ContainerNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.solveq.common.internal.input.BadInput;
import io.solveq.formats.internal.files.Limits;
import io.solveq.formats.internal.files.Refusals;
import java.math.BigDecimal;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.Locale;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Grows a tree from a parser's events, within the limits, and without recursion. */
final class DocumentTree {
  private static final long HARMLESS_VALUES = 1_000_000;

  private final String file;
  private final Limits limits;
  private final Deque<ContainerNode<?>> open = new ArrayDeque<>();
  private @Nullable JsonNode root;
  private @Nullable String key;
  private final IdentityHashMap<JsonNode, Extent> extents = new IdentityHashMap<>();
  private long written;
  private long aliased;
  private Supplier<Place> place = () -> new Place(1, 1);

  record Place(int line, int column) {}

  /** How many values a node stands for, and how many levels. */
  private record Extent(long values, int depth) {}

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

  /**
   * Adds a finished node again. It counts against the limits as the original did, but is copied
   * only when the whole document is known to be within them.
   */
  void copy(JsonNode original) {
    if (open.stream().anyMatch(ancestor -> ancestor == original)) {
      throw refuse("this alias refers to something that contains it.");
    }
    Extent extent = extentOf(original);
    aliased += extent.values - 1;
    count(extent.depth);
    value(original);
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
    return extents.isEmpty() ? root : root.deepCopy();
  }

  /**
   * Aliases of plain values at most square a document's size. Only aliases of aliases go beyond
   * that, and a few lines of them would take seconds to expand while staying within the limits.
   */
  void refuseRunawayAliases() {
    if (aliased > Math.max(HARMLESS_VALUES, (double) written * written)) {
      String detail =
          "its aliases of aliases stand for %,d values. Nest them less deeply, or send JSON.";
      throw Refusals.invalid(file, String.format(Locale.ROOT, detail, aliased));
    }
  }

  BadInput refuse(String detail) {
    return refuse(place.get(), detail);
  }

  BadInput refuse(Place at, String detail) {
    return Refusals.unparseable(file, at.line(), at.column(), detail);
  }

  private Extent extentOf(JsonNode node) {
    if (!node.isContainerNode()) {
      return new Extent(1, 1);
    }
    Extent extent = extents.get(node);
    if (extent == null) {
      extent = new Extent(1, 1);
      for (JsonNode child : node) {
        Extent inner = extentOf(child);
        extent = new Extent(extent.values + inner.values, Math.max(extent.depth, inner.depth + 1));
      }
      extents.put(node, extent);
    }
    return extent;
  }

  private void count(int deeper) {
    Limits.check(file, ++written + aliased, limits.values(), "keys and values", "VALUES");
    Limits.check(file, open.size() + deeper, limits.nesting(), "levels of nesting", "NESTING");
  }
}
