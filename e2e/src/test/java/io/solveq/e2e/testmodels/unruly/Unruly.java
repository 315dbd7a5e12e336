package io.solveq.e2e.testmodels.unruly;

import io.solveq.modeling.Description;
import io.solveq.modeling.Formulation;
import io.solveq.modeling.Model;
import io.solveq.modeling.Objective;
import io.solveq.modeling.Values;
import io.solveq.modeling.Var;
import io.solveq.modeling.Variables;
import java.util.List;
import java.util.Map;

/** A model whose building code misbehaves when its instance says so. */
@Description("Throws or never returns, on request")
public final class Unruly implements Model<Unruly.Order, Var, Unruly.Result> {
  private static final Objective HEIGHT = Objective.maximize("height", "The one variable");

  enum Behaviour {
    BEHAVE,
    THROW,
    MISS_KEY,
    NEVER_RETURN,
    THROW_IN_SOLUTION,
    OFFER_TOO_MUCH
  }

  record Order(Behaviour behaviour) {}

  record Result(double height) {}

  @Override
  public String name() {
    return "unruly";
  }

  @Override
  public Var formulate(Formulation f, Order order) {
    if (order.behaviour == Behaviour.THROW) {
      throw new IllegalStateException("the depot is closed");
    }
    while (order.behaviour == Behaviour.NEVER_RETURN) {
      Thread.onSpinWait();
    }
    Variables<String> stack = f.integer("stack", List.of("north")).bounded(0, 7);
    Var height = stack.get(order.behaviour == Behaviour.MISS_KEY ? "nort" : "north");
    f.optimize(HEIGHT, height);
    if (order.behaviour == Behaviour.OFFER_TOO_MUCH) {
      f.solveWith("boast", search -> search.offer(Map.of(height, 8)));
    }
    return height;
  }

  @Override
  public Result solution(Order order, Var height, Values values) {
    if (order.behaviour == Behaviour.THROW_IN_SOLUTION) {
      throw new IllegalStateException("the report is lost");
    }
    return new Result(values.of(height));
  }

  @Override
  public Order example() {
    return new Order(Behaviour.BEHAVE);
  }
}
