package io.solveq.e2e.testmodels.pulse;

import io.solveq.modeling.Description;
import io.solveq.modeling.Formulation;
import io.solveq.modeling.Model;
import io.solveq.modeling.Objective;
import io.solveq.modeling.Values;
import io.solveq.modeling.Var;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.locks.LockSupport;

/** Finds solutions at uneven times. Each one's objective is the time at which it was found. */
@Description("Reports the time, in microseconds since its origin")
public final class Pulse implements Model<Pulse.Plan, Var, Pulse.Time> {
  private static final Objective TIME = Objective.maximize("time", "When it was found");

  public record Plan(long originMicros, int beats) {}

  public record Time(long micros) {}

  public static long nowMicros() {
    return ChronoUnit.MICROS.between(Instant.EPOCH, Instant.now());
  }

  @Override
  public String name() {
    return "pulse";
  }

  @Override
  public Var formulate(Formulation f, Plan plan) {
    Var time = f.integer("x");
    f.optimize(TIME, time);
    f.solveWith(
        "beating",
        search -> {
          Random pauses = new Random(1);
          for (int beat = 0; beat < plan.beats() && !search.stopped(); beat++) {
            LockSupport.parkNanos(pauses.nextInt(30_000_000, 70_000_000));
            search.offer(Map.of(time, nowMicros() - plan.originMicros()));
          }
        });
    return time;
  }

  @Override
  public Time solution(Plan plan, Var time, Values values) {
    return new Time(values.whole(time));
  }

  @Override
  public Plan example() {
    return new Plan(0, 1);
  }
}
