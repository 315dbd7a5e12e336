package io.solveq.program.internal.sparse;

import com.carrotsearch.hppc.IntArrayList;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * An order of elimination that keeps a factor sparse, by the approximate minimum degree method of
 * Amestoy, Davis and Duff. An eliminated node lives on as a clique of its neighbours, so the graph
 * never grows. Nodes with the same neighbours are merged, and eliminated together.
 */
final class MinimumDegree {
  private static final int NONE = -1;
  private static final int[] EMPTY = {};

  /** Of a node, its neighbours outside its cliques. Of a clique, its members. */
  private final int[][] neighbours;

  private final int[][] cliques;

  /** How many nodes each stands for; 0 once it is eliminated, merged or put off. */
  private final int[] weight;

  /** The weight of a clique's members; 0 once a larger clique has absorbed it. */
  private final int[] cliqueWeight;

  /** The weight of a clique's members that are outside the newest clique. */
  private final int[] outside;

  private final int[] touchedBy;
  private final int[] degree;
  private final int[] firstOfDegree;
  private final int[] next;
  private final int[] previous;

  /** Links the nodes that are merged with each other in a ring. */
  private final int[] twin;

  private final IntArrayList order = new IntArrayList();
  private int leastDegree;
  private int remaining;

  private MinimumDegree(int size) {
    neighbours = new int[size][];
    cliques = new int[size][];
    weight = new int[size];
    cliqueWeight = new int[size];
    outside = new int[size];
    touchedBy = new int[size];
    degree = new int[size];
    firstOfDegree = new int[size + 1];
    next = new int[size];
    previous = new int[size];
    twin = IntStream.range(0, size).toArray();
    Arrays.fill(cliques, EMPTY);
    Arrays.fill(touchedBy, NONE);
    Arrays.fill(firstOfDegree, NONE);
  }

  static int[] order(OffDiagonal matrix, Runnable heartbeat) {
    return new MinimumDegree(matrix.size()).eliminateAll(matrix, heartbeat);
  }

  private int[] eliminateAll(OffDiagonal matrix, Runnable heartbeat) {
    // A dense node would be visited at nearly every step, and belongs at the end anyway.
    double dense = 16 + 10 * Math.sqrt(matrix.size());
    Arrays.setAll(weight, node -> matrix.degree(node) > dense ? 0 : 1);
    for (int node = 0; node < matrix.size(); node++) {
      if (weight[node] > 0) {
        neighbours[node] =
            Arrays.stream(matrix.index(), matrix.start()[node], matrix.start()[node + 1])
                .filter(other -> weight[other] > 0)
                .sorted()
                .toArray();
        degree[node] = neighbours[node].length;
        enqueue(node);
        remaining++;
      }
    }
    while (remaining > 0) {
      heartbeat.run();
      while (firstOfDegree[leastDegree] == NONE) {
        leastDegree++;
      }
      eliminate(firstOfDegree[leastDegree]);
    }
    IntStream.range(0, matrix.size())
        .filter(node -> matrix.degree(node) > dense)
        .mapToLong(node -> (long) matrix.degree(node) << 32 | node)
        .sorted()
        .forEach(degreeAndNode -> order.add((int) degreeAndNode));
    return order.toArray();
  }

  private void eliminate(int pivot) {
    dequeue(pivot);
    emit(pivot);
    int[] members = formClique(pivot);
    for (int member : members) {
      for (int clique : cliques[member]) {
        if (touchedBy[clique] != pivot) {
          touchedBy[clique] = pivot;
          outside[clique] = cliqueWeight[clique];
        }
        outside[clique] -= weight[member];
      }
    }
    long[] hashesAndNodes = new long[members.length];
    Arrays.setAll(hashesAndNodes, i -> (long) prune(members[i], pivot) << 32 | members[i]);
    mergeTwins(hashesAndNodes);
    for (int member : members) {
      cliqueWeight[pivot] += weight[member];
    }
    for (int member : members) {
      if (weight[member] > 0) {
        degree[member] = Math.min(remaining, degree[member] + cliqueWeight[pivot]) - weight[member];
        enqueue(member);
      }
    }
    neighbours[pivot] = members;
  }

  private int[] formClique(int pivot) {
    IntArrayList members = new IntArrayList();
    collect(neighbours[pivot], pivot, members);
    for (int clique : cliques[pivot]) {
      collect(neighbours[clique], pivot, members);
      absorb(clique);
    }
    cliques[pivot] = EMPTY;
    return members.toArray();
  }

  private void collect(int[] nodes, int pivot, IntArrayList members) {
    for (int node : nodes) {
      if (weight[node] > 0 && touchedBy[node] != pivot) {
        touchedBy[node] = pivot;
        dequeue(node);
        members.add(node);
      }
    }
  }

  private void absorb(int clique) {
    cliqueWeight[clique] = 0;
    neighbours[clique] = EMPTY;
  }

  /** Drops the links that the new clique covers, and returns a hash of those that are left. */
  private int prune(int node, int pivot) {
    long degreeOutside = 0;
    int[] kept = new int[cliques[node].length + 1];
    int count = 0;
    for (int clique : cliques[node]) {
      if (outside[clique] > 0) {
        degreeOutside += outside[clique];
        kept[count++] = clique;
      } else {
        absorb(clique);
      }
    }
    kept[count++] = pivot;
    cliques[node] = Arrays.copyOf(kept, count);
    kept = neighbours[node];
    count = 0;
    for (int other : kept) {
      if (weight[other] > 0 && touchedBy[other] != pivot) {
        degreeOutside += weight[other];
        kept[count++] = other;
      }
    }
    neighbours[node] = count == kept.length ? kept : Arrays.copyOf(kept, count);
    degree[node] = (int) Math.min(degree[node], degreeOutside);
    return 31 * Arrays.hashCode(cliques[node]) + Arrays.hashCode(neighbours[node]);
  }

  /** Neighbours are sorted and cliques are in order of age, so twins have equal lists. */
  private void mergeTwins(long[] hashesAndNodes) {
    Arrays.sort(hashesAndNodes);
    int kept = NONE;
    for (long hashAndNode : hashesAndNodes) {
      int node = (int) hashAndNode;
      if (neighbours[node].length == 0 && cliques[node].length == 1) {
        emit(node);
      } else if (kept != NONE
          && Arrays.equals(cliques[node], cliques[kept])
          && Arrays.equals(neighbours[node], neighbours[kept])) {
        weight[kept] += weight[node];
        weight[node] = 0;
        int after = twin[kept];
        twin[kept] = twin[node];
        twin[node] = after;
      } else {
        kept = node;
      }
    }
  }

  private void emit(int node) {
    remaining -= weight[node];
    for (int member = node; weight[node] > 0; member = twin[member]) {
      order.add(member);
      weight[node]--;
    }
  }

  private void enqueue(int node) {
    next[node] = firstOfDegree[degree[node]];
    previous[node] = NONE;
    if (next[node] != NONE) {
      previous[next[node]] = node;
    }
    firstOfDegree[degree[node]] = node;
    leastDegree = Math.min(leastDegree, degree[node]);
  }

  private void dequeue(int node) {
    if (previous[node] == NONE) {
      firstOfDegree[degree[node]] = next[node];
    } else {
      next[previous[node]] = next[node];
    }
    if (next[node] != NONE) {
      previous[next[node]] = previous[node];
    }
  }
}
