package io.solveq.models.diet;

import io.solveq.modeling.Description;
import io.solveq.modeling.Faults;
import io.solveq.modeling.Key;
import io.solveq.modeling.SameUnit;
import io.solveq.modeling.Validated;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotEmpty;
import jakarta.validation.constraints.PositiveOrZero;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

record Pantry(@NotEmpty List<Nutrient> nutrients, @NotEmpty List<Food> foods) implements Validated {

  record Nutrient(
      @Key @NotBlank String name,
      @Description("The least to take in") @SameUnit("intake") @Nullable Double min,
      @Description("The most to take in") @SameUnit("intake") @Nullable Double max)
      implements Validated {
    double least() {
      return min == null ? Double.NEGATIVE_INFINITY : min;
    }

    double most() {
      return max == null ? Double.POSITIVE_INFINITY : max;
    }

    @Override
    public void validate(Faults faults) {
      if (least() > most()) {
        faults.at("min").add("is " + min + ", but must not exceed max, which is " + max);
      }
    }
  }

  record Food(
      @Key @NotBlank String name,
      @Description("Of one serving") @PositiveOrZero double cost,
      @Description("In one serving; one that is left out counts as 0")
          Map<String, @PositiveOrZero Double> nutrients) {}

  @Override
  public void validate(Faults faults) {
    faults.at("nutrients").requireUnique(nutrients, "name", Nutrient::name);
    faults.at("foods").requireUnique(foods, "name", Food::name);
    Set<String> names = nutrients.stream().map(Nutrient::name).collect(Collectors.toSet());
    for (int i = 0; i < foods.size(); i++) {
      for (String name : foods.get(i).nutrients.keySet()) {
        faults.at("foods", i, "nutrients", name).requireKnown(name, names, "a listed nutrient");
      }
    }
  }
}
