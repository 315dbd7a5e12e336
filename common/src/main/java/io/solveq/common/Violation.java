package io.solveq.common;

import java.util.List;

/** A constraint or bound that given values break, and by how much. */
public record Violation(String name, String family, List<String> key, String text, double amount) {}
