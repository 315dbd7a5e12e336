package io.solveq.program.internal;

import com.carrotsearch.hppc.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Maps positions to labels, with one entry for each run of consecutive members of a group. */
final class LabelIndex {
  private final IntArrayList runStart = new IntArrayList();
  private final IntArrayList firstMember = new IntArrayList();
  private final List<Names> groups = new ArrayList<>();
  private int size;

  void add(Names names, int member) {
    int last = groups.size() - 1;
    if (last < 0
        || groups.get(last) != names
        || firstMember.get(last) + size - runStart.get(last) != member) {
      runStart.add(size);
      firstMember.add(member);
      groups.add(names);
    }
    size++;
  }

  Label label(int position) {
    int found = Arrays.binarySearch(runStart.buffer, 0, runStart.size(), position);
    int run = found >= 0 ? found : -found - 2;
    return groups.get(run).label(firstMember.get(run) + position - runStart.get(run));
  }

  interface Visitor {
    void visit(int position, Names names, int member);
  }

  void forEach(Visitor visitor) {
    for (int run = 0; run < groups.size(); run++) {
      int end = run + 1 < groups.size() ? runStart.get(run + 1) : size;
      for (int position = runStart.get(run); position < end; position++) {
        visitor.visit(
            position, groups.get(run), firstMember.get(run) + position - runStart.get(run));
      }
    }
  }

  void clear() {
    runStart.clear();
    firstMember.clear();
    groups.clear();
    size = 0;
  }

  void copyFrom(LabelIndex other) {
    runStart.addAll(other.runStart);
    firstMember.addAll(other.firstMember);
    groups.addAll(other.groups);
    size = other.size;
  }
}
