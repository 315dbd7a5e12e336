package io.solveq.solvers.internal.team;

import static org.assertj.core.api.Assertions.assertThat;

import io.solveq.common.internal.SolverName;
import io.solveq.solvers.internal.backend.Emphasis;
import java.util.List;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;

class TurnsTest {
  private static final double TICK = 0.02;

  private Turns turns = new Turns(true, 0.3);
  private final Contribution highs = member(SolverName.HIGHS, Emphasis.LEAN, 1, 1);
  private final Contribution cbc = member(SolverName.CBC, Emphasis.USUAL, 1, 0.8);
  private final Contribution near = member(SolverName.HIGHS, Emphasis.NEIGHBOURHOOD, 1, 0.6);
  private final Contribution scip = member(SolverName.SCIP, Emphasis.USUAL, 1, 0.5);
  private List<Contribution> members = List.of(highs, cbc, near, scip);

  private static Contribution member(
      SolverName solver, Emphasis emphasis, int threads, double promise) {
    Contribution member = new Contribution(new TeamPlace(solver, emphasis, threads, 0, promise));
    member.begin();
    return member;
  }

  /**
   * The best solution costs 100. {@code work} is what a member finds in each tick that it plays.
   */
  private void play(double seconds, int cores, Consumer<Contribution> work) {
    for (double time = 0; time < seconds; time += TICK) {
      List<Contribution> playing = turns.choose(members, cores, 100);
      assertThat(playing.stream().mapToInt(member -> member.place().threads()).sum())
          .isBetween(1, cores);
      turns.pass(TICK);
      playing.forEach(work);
    }
  }

  private static void climb(Contribution member, double from) {
    member.proved(member.place().proves() ? from + member.seconds() / 100 : Double.NaN);
  }

  @Test
  void onOneCoreTheLeadKeepsMostOfTheTimeWhileTheOthersAreNoBetter() {
    play(10, 1, member -> climb(member, 90));

    assertThat(highs.seconds()).isGreaterThan(8);
    assertThat(cbc.seconds()).isGreaterThan(0.3);
  }

  @Test
  void aLeadThatFindsNothingLosesItsCoreToOneThatDoes() {
    play(
        10,
        1,
        member -> {
          if (member == cbc) {
            climb(cbc, 90);
            cbc.improved();
          }
        });

    assertThat(cbc.seconds()).isGreaterThan(7);
  }

  @Test
  void aMemberWithAFarWeakerBoundGivesItsCoreToANeighbourhoodSearchThatPays() {
    play(
        10,
        2,
        member -> {
          climb(member, member == cbc ? 60 : 90);
          if (member == near) {
            near.improved();
          }
        });

    assertThat(cbc.seconds()).isLessThan(1.5);
    assertThat(near.seconds()).isGreaterThan(8);
    assertThat(highs.seconds()).isGreaterThan(9);
  }

  @Test
  void aLeadThatHangsAfterAGoodStartIsReplaced() {
    play(
        100,
        1,
        member -> {
          if (member != highs || highs.seconds() < 2) {
            climb(member, 90);
          }
        });

    assertThat(highs.seconds()).isLessThan(30);
  }

  @Test
  void inALongSolveEveryMemberGetsATrial() {
    play(100, 1, member -> climb(member, 90));

    assertThat(members).allMatch(member -> member.seconds() > 0.3);
  }

  @Test
  void coresThatAreTakenAwayAreFreeAtTheNextTick() {
    members = List.of(member(SolverName.CP_SAT, Emphasis.USUAL, 4, 1), cbc, near, scip);
    play(1, 7, member -> {});
    assertThat(turns.choose(members, 7, 100)).hasSize(4);

    assertThat(turns.choose(members, 4, 100).stream().mapToInt(m -> m.place().threads()).sum())
        .isLessThanOrEqualTo(4);
  }

  @Test
  void theTwoMainMethodsForAnLpShareACoreUntilTheLastResortIsFavoured() {
    turns = new Turns(false, 1);
    Contribution simplex = member(SolverName.CBC, Emphasis.USUAL, 1, 1);
    Contribution primal = member(SolverName.GLOP, Emphasis.USUAL, 1, 0.06);
    members = List.of(highs, simplex, primal);
    play(6, 1, member -> {});
    assertThat(List.of(highs, simplex)).allMatch(member -> member.seconds() > 2.5);
    assertThat(primal.seconds()).isZero();

    turns.favour(primal);
    play(3, 1, member -> {});
    assertThat(primal.seconds()).isGreaterThan(0.8);
  }

  @Test
  void whileThereIsNoSolutionTheTwoMostPromisingShareACoreEvenly() {
    for (int tick = 0; tick < 500; tick++) {
      turns.choose(members, 1, Double.NaN);
      turns.pass(TICK);
    }

    assertThat(List.of(highs, cbc)).allMatch(member -> member.seconds() > 4);
  }
}
