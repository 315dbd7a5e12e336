package io.solveq.models.diet;

import io.solveq.modeling.Constraint;
import io.solveq.modeling.Expr;
import io.solveq.modeling.Formulation;
import io.solveq.modeling.Objective;
import io.solveq.modeling.Variables;
import io.solveq.models.diet.Pantry.Food;
import io.solveq.models.diet.Pantry.Nutrient;

/** How much of each food to buy. */
final class Basket {
  static final Objective COST = Objective.minimize("cost", "What the food costs");

  final Variables<Food> buy;

  Basket(Formulation f, Pantry pantry) {
    // A bound derived from a nutrient would outlive a change that omits or relaxes that nutrient.
    buy = f.continuous("buy", pantry.foods()).describedAs("Servings of the food");
    f.constraints("nutrition", pantry.nutrients(), this::withinLimits)
        .describedAs("The intake of the nutrient is within its limits");
    f.optimize(COST, buy.sum(Food::cost));
  }

  Expr intake(Nutrient nutrient) {
    return buy.sum(food -> food.nutrients().getOrDefault(nutrient.name(), 0.0));
  }

  private Constraint withinLimits(Nutrient nutrient) {
    return nutrient.min() == null && nutrient.max() == null
        ? Constraint.none()
        : intake(nutrient).between(nutrient.least(), nutrient.most());
  }
}
