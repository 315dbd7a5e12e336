package io.solveq.solvers.internal.solve;

import io.solveq.common.ObjectiveSense;
import io.solveq.common.Proof;
import io.solveq.common.internal.pipe.Evidence;
import io.solveq.common.internal.pipe.Finder;
import io.solveq.solvers.internal.team.TeamPlace;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoublePredicate;
import java.util.stream.Stream;

/** The bound that each solver has claimed for a stage, and the certified one. Not thread-safe. */
final class BoundClaims {
  /** Stands for the solver of a bound that was stored before a restart. */
  static final String EARLIER_ATTEMPT = "an earlier attempt";

  private final ObjectiveSense sense;
  private final Map<String, Double> leading = new LinkedHashMap<>();

  /** Second opinions back the stage's bound, but never set it. */
  private final Map<String, Double> seconding = new LinkedHashMap<>();

  private double certified = Double.NaN;
  private String certificate = "";

  BoundClaims(ObjectiveSense sense) {
    this.sense = sense;
  }

  void add(String solver, double bound, boolean leads) {
    (leads ? leading : seconding).merge(solver, bound, this::stronger);
  }

  void certify(double bound, String how) {
    if (stronger(certified, bound) != certified) {
      certified = bound;
      certificate = how;
    }
  }

  /** Who has proved {@link #best}. */
  String bestBy() {
    double best = best();
    return leading.entrySet().stream()
        .filter(claim -> claim.getValue() == best)
        .map(Map.Entry::getKey)
        .findFirst()
        .orElse(Finder.SOLVEQ.name());
  }

  /** NaN if there is none. */
  double best() {
    return leading.values().stream().reduce(certified, this::stronger);
  }

  void dropCertificate() {
    certified = Double.NaN;
  }

  double certified() {
    return certified;
  }

  /** Takes back all that a solver has claimed. */
  void drop(String solver) {
    leading.remove(solver);
    seconding.remove(solver);
  }

  List<String> solversWhose(DoublePredicate bound) {
    return Stream.concat(leading.entrySet().stream(), seconding.entrySet().stream())
        .filter(claim -> bound.test(claim.getValue()))
        .map(Map.Entry::getKey)
        .distinct()
        .toList();
  }

  /** Two members with one back end can be wrong in one way, so they count as one. */
  List<String> backEndsWhose(DoublePredicate bound) {
    return solversWhose(bound).stream().map(TeamPlace::solverOf).distinct().toList();
  }

  Evidence evidence(DoublePredicate reaches, String whyNoMore) {
    if (reaches.test(certified)) {
      return new Evidence(Proof.CERTIFIED, certificate);
    }
    List<String> backers = new ArrayList<>(backEndsWhose(reaches));
    backers.remove(EARLIER_ATTEMPT);
    return backers.size() > 1
        ? new Evidence(
            Proof.CONFIRMED,
            "%s and %s each reached the bound on their own."
                .formatted(backers.get(0), backers.get(1)))
        : new Evidence(
            Proof.CLAIMED,
            "The bound is the word of %s: %s."
                .formatted(backers.isEmpty() ? EARLIER_ATTEMPT : backers.get(0), whyNoMore));
  }

  Optional<Evidence> evidenceOfGap(DoublePredicate closesGap) {
    List<String> closers = new ArrayList<>(backEndsWhose(closesGap));
    closers.remove(EARLIER_ATTEMPT);
    return closers.size() < 2
        ? Optional.empty()
        : Optional.of(
            new Evidence(
                Proof.CONFIRMED,
                "%s and %s each closed the gap on their own. Within it, the bound is the word of %s."
                    .formatted(closers.get(0), closers.get(1), TeamPlace.solverOf(bestBy()))));
  }

  private double stronger(double bound, double other) {
    return Double.isNaN(bound) || sense.prefers(bound, other) ? other : bound;
  }
}
