package io.solveq.common;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.UUID;

/**
 * What differs between two jobs. Request and instance entries are named by JSON pointer. Long lists
 * are cut short, and the counts give their whole length.
 */
public record JobDiff(
    UUID a,
    UUID b,
    List<Entry> request,
    boolean sameInstance,
    List<Entry> instance,
    List<Entry> result,
    List<Entry> objectives,
    List<Entry> variables,
    int variableCount) {
  /** A value that one job lacks is null. */
  public record Entry(String name, JsonNode a, JsonNode b) {}
}
