package io.solveq.e2e.testmodels.climb;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.solveq.common.internal.Json;
import io.solveq.modeling.Default;
import io.solveq.modeling.Description;
import io.solveq.modeling.Formulation;
import io.solveq.modeling.Model;
import io.solveq.modeling.Objective;
import io.solveq.modeling.Search;
import io.solveq.modeling.Values;
import io.solveq.modeling.Var;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.locks.LockSupport;

/**
 * Counts up to a target, using no CPU, and can then misbehave as a native solver might. The right
 * answer is always the target.
 */
@Description("Counts to a target in a given time")
public final class Climb implements Model<Climb.Plan, Var, Climb.Height> {
  private static final Objective HEIGHT = Objective.maximize("height", "How far it has counted");

  public enum Then {
    STOP,
    CRASH,
    HANG,
    GROW
  }

  public record Plan(int target, double seconds, @Default("\"stop\"") Then then) {}

  public record Height(long height) {}

  /** A request as JSON. */
  public static ObjectNode request(int target, double seconds, Then then) {
    ObjectNode request = Json.MAPPER.createObjectNode().put("model", "climb");
    request
        .putObject("instance")
        .put("target", target)
        .put("seconds", seconds)
        .put("then", then.name().toLowerCase(Locale.ROOT));
    return request;
  }

  public static ObjectNode request(int target, double seconds) {
    return request(target, seconds, Then.STOP);
  }

  /** Has a solution at once, and runs until it is stopped. */
  public static ObjectNode endless() {
    return request(2, 600);
  }

  @Override
  public String name() {
    return "climb";
  }

  @Override
  public Var formulate(Formulation f, Plan plan) {
    Var height = f.integer("x").bounded(0, plan.target());
    f.optimize(HEIGHT, height);
    f.solveWith(
        "counting",
        search -> {
          count(plan, height, search);
          misbehave(plan.then());
        });
    return height;
  }

  private static void count(Plan plan, Var height, Search search) {
    long start = System.nanoTime();
    for (int reached = 0;
        reached < plan.target() && !search.stopped();
        LockSupport.parkNanos(2_000_000)) {
      double share = Math.min(1, (System.nanoTime() - start) / 1e9 / plan.seconds());
      int due = 1 + (int) (share * (plan.target() - 1));
      if (due > reached) {
        reached = due;
        search.offer(Map.of(height, reached));
      }
    }
  }

  private static void misbehave(Then then) {
    List<ByteBuffer> hoard = new ArrayList<>();
    while (then != Then.STOP) {
      if (then == Then.CRASH) {
        Runtime.getRuntime().halt(139);
      } else if (then == Then.GROW && hoard.size() < 100) {
        hoard.add(ByteBuffer.allocateDirect(16 << 20));
      }
      LockSupport.parkNanos(20_000_000);
    }
  }

  @Override
  public Height solution(Plan plan, Var height, Values values) {
    return new Height(values.whole(height));
  }

  @Override
  public Plan example() {
    return new Plan(3, 0.01, Then.STOP);
  }
}
