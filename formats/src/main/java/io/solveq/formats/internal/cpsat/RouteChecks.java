package io.solveq.formats.internal.cpsat;

import com.google.ortools.sat.CircuitConstraintProto;
import com.google.ortools.sat.RoutesConstraintProto;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Tests the constraints on the chosen arcs of a graph. A chosen self-loop skips its node. */
record RouteChecks(ProtoValues solution) {
  private static final int DEPOT = 0;

  boolean circuit(CircuitConstraintProto circuit) {
    Set<Integer> nodes = nodes(circuit.getTailsList(), circuit.getHeadsList());
    Map<Integer, Integer> next = new HashMap<>();
    for (int arc = 0; arc < circuit.getLiteralsCount(); arc++) {
      if (solution.isTrue(circuit.getLiterals(arc))
          && next.put(circuit.getTails(arc), circuit.getHeads(arc)) != null) {
        return false;
      }
    }
    if (!next.keySet().equals(nodes) || !new HashSet<>(next.values()).equals(nodes)) {
      return false;
    }
    next.entrySet().removeIf(arc -> arc.getKey().equals(arc.getValue()));
    Integer node = next.keySet().stream().findAny().orElse(null);
    while (node != null) {
      node = next.remove(node);
    }
    return next.isEmpty();
  }

  /** Each node but the depot is skipped, or lies on one route from the depot and back. */
  boolean routes(RoutesConstraintProto routes) {
    Set<Integer> stops = nodes(routes.getTailsList(), routes.getHeadsList());
    stops.remove(DEPOT);
    Map<Integer, Integer> next = new HashMap<>();
    List<Integer> firstStops = new ArrayList<>();
    for (int arc = 0; arc < routes.getLiteralsCount(); arc++) {
      if (!solution.isTrue(routes.getLiterals(arc))) {
        continue;
      }
      if (routes.getTails(arc) == DEPOT) {
        firstStops.add(routes.getHeads(arc));
      } else if (next.put(routes.getTails(arc), routes.getHeads(arc)) != null) {
        return false;
      }
    }
    if (!next.keySet().equals(stops)) {
      return false;
    }
    next.entrySet().removeIf(arc -> arc.getKey().equals(arc.getValue()));
    for (Integer first : firstStops) {
      Integer node = first;
      while (node != null && node != DEPOT) {
        node = next.remove(node);
      }
      if (node == null) {
        return false;
      }
    }
    return next.isEmpty();
  }

  private static Set<Integer> nodes(List<Integer> tails, List<Integer> heads) {
    Set<Integer> nodes = new HashSet<>(tails);
    nodes.addAll(heads);
    return nodes;
  }
}
