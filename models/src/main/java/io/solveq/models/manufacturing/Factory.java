package io.solveq.models.manufacturing;

import static java.util.Objects.requireNonNull;

import io.solveq.modeling.Default;
import io.solveq.modeling.Description;
import io.solveq.modeling.Faults;
import io.solveq.modeling.OneOrMany;
import io.solveq.modeling.Validated;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.NotEmpty;
import jakarta.validation.constraints.PositiveOrZero;
import java.time.Duration;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.Map;
import java.util.Set;

record Factory(
    @Description("When the first day begins") OffsetDateTime planningStart,
    @Description("When the last day ends; a day that has begun counts whole")
        OffsetDateTime planningEnd,
    @Description("What to minimize") @Default("cost") Goal goal,
    @Description("By name") @NotEmpty Map<String, Machine> machines,
    @Description("By name") @NotEmpty Map<String, Product> products)
    implements Validated {

  enum Goal {
    COST,
    SETUPS
  }

  record Machine(
      @Default("24") @PositiveOrZero @Max(24) double hoursPerDay,
      @Description("Lost for each product on each day that it is made")
          @Default("0")
          @PositiveOrZero
          double setupHours) {}

  record Product(
      @Description("Units due on each day") List<@PositiveOrZero Double> demand,
      @Description("One cost, or one for each day") @OneOrMany
          List<@PositiveOrZero Double> setupCost,
      @Description("Of one unit in stock at the end of a day") @PositiveOrZero double holdingCost,
      @PositiveOrZero double hoursPerUnit,
      @Description("The machines that can make it; none means all") @Default("[]")
          Set<String> machines,
      @Default("0") @PositiveOrZero double startInventory) {

    double setupCostOn(int day) {
      return setupCost.get(setupCost.size() == 1 ? 0 : day);
    }

    double demandFrom(int day) {
      return demand.subList(day, demand.size()).stream().mapToDouble(Double::doubleValue).sum();
    }
  }

  long days() {
    Duration span = Duration.between(planningStart, planningEnd);
    return span.toDays() + (span.equals(Duration.ofDays(span.toDays())) ? 0 : 1);
  }

  Machine machine(String name) {
    return requireNonNull(machines.get(name));
  }

  Product product(String name) {
    return requireNonNull(products.get(name));
  }

  @Override
  public void validate(Faults faults) {
    boolean forward = planningEnd.isAfter(planningStart);
    if (!forward) {
      String detail = "is %s, but must come after planning_start, %s";
      faults.at("planning_end").add(detail.formatted(planningEnd, planningStart));
    }
    products.forEach(
        (name, product) -> {
          Faults here = faults.at("products", name);
          List<String> own = List.copyOf(product.machines);
          for (int i = 0; i < own.size(); i++) {
            here.at("machines", i).requireKnown(own.get(i), machines.keySet(), "a machine");
          }
          if (forward) {
            requireDaily(product.demand, here.at("demand"));
          }
          if (forward && product.setupCost.size() != 1) {
            requireDaily(product.setupCost, here.at("setup_cost"));
          }
        });
  }

  private void requireDaily(List<Double> values, Faults faults) {
    if (values.size() != days()) {
      faults.add(
          "has %d entries, but there are %d days from planning_start to planning_end. Give one for each day"
              .formatted(values.size(), days()));
    }
  }
}
