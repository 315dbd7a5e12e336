package io.solveq.models.tsp;

/** Picks the few smallest of many numbers, without sorting them all. */
public final class Nearest {
  private Nearest() {}

  /** Their positions, from the smallest on. */
  public static int[] among(double[] distances, int most) {
    int[] nearest = new int[Math.min(most, distances.length)];
    for (int next = 0; next < distances.length; next++) {
      int place = Math.min(next, nearest.length);
      for (; place > 0 && distances[nearest[place - 1]] > distances[next]; place--) {
        if (place < nearest.length) {
          nearest[place] = nearest[place - 1];
        }
      }
      if (place < nearest.length) {
        nearest[place] = next;
      }
    }
    return nearest;
  }
}
