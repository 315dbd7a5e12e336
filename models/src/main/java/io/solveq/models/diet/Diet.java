package io.solveq.models.diet;

import io.solveq.modeling.Description;
import io.solveq.modeling.Formulation;
import io.solveq.modeling.Model;
import io.solveq.modeling.Values;
import io.solveq.modeling.View;
import io.solveq.models.diet.Pantry.Food;
import io.solveq.models.diet.Pantry.Nutrient;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

@Description("Find the cheapest food that keeps every nutrient within its limits")
public final class Diet implements Model<Pantry, Basket, Diet.Menu> {
  private static final List<String> NUTRIENTS =
      List.of("energy", "protein", "fibre", "fat", "salt");

  record Menu(List<Purchase> buy, List<Intake> nutrients, double cost) {}

  record Purchase(String food, double servings, double cost) {}

  record Intake(String name, double amount, @Nullable Double min, @Nullable Double max) {}

  @Override
  public String name() {
    return "diet";
  }

  @Override
  public Basket formulate(Formulation f, Pantry pantry) {
    return new Basket(f, pantry);
  }

  @Override
  public Menu solution(Pantry pantry, Basket basket, Values values) {
    List<Purchase> purchases = new ArrayList<>();
    for (Food food : values.nonzero(basket.buy)) {
      double servings = values.of(basket.buy.get(food));
      purchases.add(new Purchase(food.name(), servings, servings * food.cost()));
    }
    List<Intake> intakes =
        pantry.nutrients().stream()
            .map(n -> new Intake(n.name(), values.of(basket.intake(n)), n.min(), n.max()))
            .toList();
    return new Menu(purchases, intakes, values.of(Basket.COST));
  }

  @Override
  public List<View> views(Pantry pantry, Menu menu) {
    List<View.Bar> shares = new ArrayList<>();
    for (Intake intake : menu.nutrients) {
      Double limit = intake.max != null ? intake.max : intake.min;
      if (limit != null && limit > 0) {
        String label = intake.name + (intake.max != null ? " (max)" : " (min)");
        shares.add(new View.Bar(label, 100 * intake.amount / limit, 100.0));
      }
    }
    return List.of(
        new View.Bars(
            "Servings",
            menu.buy.stream().map(p -> new View.Bar(p.food, p.servings, null)).toList()),
        new View.Bars("Intake, in percent of its limit", shares));
  }

  @Override
  public Pantry example() {
    return generate(new Random(1), 8);
  }

  /** The limits lie around one serving of everything, so that there is always a solution. */
  @Override
  public Pantry generate(RandomGenerator random, int size) {
    List<Food> foods = new ArrayList<>();
    for (int i = 1; i <= size; i++) {
      Map<String, Double> contents = new LinkedHashMap<>();
      NUTRIENTS.forEach(name -> contents.put(name, (double) random.nextInt(1, 60)));
      foods.add(new Food("food " + i, random.nextInt(50, 400) / 100.0, contents));
    }
    List<Nutrient> nutrients = new ArrayList<>();
    for (String name : NUTRIENTS) {
      double all =
          foods.stream().mapToDouble(food -> food.nutrients().getOrDefault(name, 0.0)).sum();
      nutrients.add(new Nutrient(name, Math.floor(0.8 * all), Math.ceil(1.2 * all)));
    }
    return new Pantry(nutrients, foods);
  }
}
