package io.solveq.program.internal.text;

import java.util.Collection;
import java.util.Locale;
import java.util.Optional;
import org.apache.commons.text.similarity.LevenshteinDistance;

/** Finds what a user probably meant. */
public final class Suggestions {
  private static final int LONGEST_NAME = 200;

  private Suggestions() {}

  /** The closest candidate, if one is close enough to be a slip of the hand. */
  public static Optional<String> nearest(String given, Collection<String> candidates) {
    return within(Math.max(2, given.length() / 3), given, candidates);
  }

  /** The closest candidate, however far. */
  public static Optional<String> closest(String given, Collection<String> candidates) {
    return within(LONGEST_NAME, given, candidates);
  }

  /** A sentence to append to a message, or nothing. */
  public static String didYouMean(String given, Collection<String> candidates) {
    return nearest(given, candidates).map(name -> " Did you mean \"" + name + "\"?").orElse("");
  }

  private static Optional<String> within(int edits, String given, Collection<String> candidates) {
    if (given.length() > LONGEST_NAME) {
      return Optional.empty();
    }
    String wanted = given.toLowerCase(Locale.ROOT);
    LevenshteinDistance distance = new LevenshteinDistance(edits);
    String best = null;
    int bestScore = Integer.MAX_VALUE;
    for (String candidate : candidates) {
      String offered = candidate.toLowerCase(Locale.ROOT);
      int found = distance.apply(wanted, offered);
      if (found < 0 && wanted.length() >= 3 && offered.contains(wanted)) {
        found = edits + 1;
      }
      int score = 2 * found + (wanted.startsWith(offered) || offered.startsWith(wanted) ? 0 : 1);
      if (found >= 0 && score < bestScore) {
        best = candidate;
        bestScore = score;
      }
    }
    return Optional.ofNullable(best);
  }
}
