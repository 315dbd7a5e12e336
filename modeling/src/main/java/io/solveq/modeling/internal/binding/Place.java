package io.solveq.modeling.internal.binding;

import com.fasterxml.jackson.databind.JsonNode;
import io.solveq.common.Fault;
import io.solveq.common.internal.input.BadInput;
import io.solveq.common.internal.input.RequestFaults;
import io.solveq.modeling.Faults;
import io.solveq.program.internal.text.Suggestions;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A place in a document, at which faults are reported. Its JSON pointer is only built for a fault.
 */
final class Place implements Faults {
  private static final int MOST_FAULTS = 200;
  private static final int LONGEST_QUOTE = 60;

  private final @Nullable Place parent;
  private final Object step;
  private final Report report;

  private static final class Report {
    final List<Fault> faults = new ArrayList<>();
    final Consumer<String> warnings;
    int count;

    Report(Consumer<String> warnings) {
      this.warnings = warnings;
    }
  }

  private Place(@Nullable Place parent, Object step, Report report) {
    this.parent = parent;
    this.step = step;
    this.report = report;
  }

  static Place root(String pointer, Consumer<String> warnings) {
    return new Place(null, pointer, new Report(warnings));
  }

  Place child(Object name) {
    return new Place(this, name, report);
  }

  @Override
  public Place at(Object... path) {
    Place place = this;
    for (Object name : path) {
      place = place.child(name);
    }
    return place;
  }

  @Override
  public void add(String detail) {
    if (report.count++ < MOST_FAULTS) {
      report.faults.add(Fault.at(pointer(), detail));
    }
  }

  @Override
  public void warn(String detail) {
    report.warnings.accept(pointer() + " " + detail);
  }

  @Override
  public void requireKnown(String name, Collection<String> valid, String what) {
    if (!valid.contains(name)) {
      String hint = isFull() ? "" : Suggestions.didYouMean(name, valid);
      add("is " + quote(name) + ", which is not " + what + "." + hint);
    }
  }

  @Override
  public <T> void requireUnique(List<T> items, String field, Function<T, ?> value) {
    Map<Object, Integer> firstAt = new HashMap<>();
    for (int i = 0; i < items.size(); i++) {
      Object key = value.apply(items.get(i));
      Integer first = firstAt.putIfAbsent(key, i);
      if (first != null) {
        String detail = "repeats %s from %s[%d]; rename or remove one of the two";
        at(i, field).add(detail.formatted(quote(key.toString()), step, first));
      }
    }
  }

  /** Reports a value of the wrong kind, and returns the null that stands for it. */
  @Nullable Object expected(String what, JsonNode found) {
    add("must be " + what + ", but is " + show(found));
    return null;
  }

  int faultCount() {
    return report.count;
  }

  boolean isFull() {
    return report.count >= MOST_FAULTS;
  }

  void throwIfFaulty() {
    List<Fault> faults = new ArrayList<>(report.faults);
    if (report.count > MOST_FAULTS) {
      faults.add(Fault.at(pointer(), "has " + (report.count - MOST_FAULTS) + " more faults"));
    }
    if (!faults.isEmpty()) {
      throw new BadInput(BadInput.Kind.INVALID, faults);
    }
  }

  static String show(JsonNode value) {
    if (value.isContainerNode()) {
      return value.isArray() ? "a list" : "an object";
    }
    if (value.isMissingNode()) {
      return "missing";
    }
    return value.isTextual() ? quote(value.textValue()) : shorten(value.asText());
  }

  private static String quote(String text) {
    return '"' + shorten(text) + '"';
  }

  private static String shorten(String text) {
    return text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "..." : text;
  }

  private String pointer() {
    return parent == null
        ? step.toString()
        : parent.pointer() + RequestFaults.step(step.toString());
  }
}
