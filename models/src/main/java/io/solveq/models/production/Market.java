package io.solveq.models.production;

import io.solveq.modeling.Description;
import io.solveq.modeling.Faults;
import io.solveq.modeling.Key;
import io.solveq.modeling.Point;
import io.solveq.modeling.Validated;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotEmpty;
import jakarta.validation.constraints.PositiveOrZero;
import jakarta.validation.constraints.Size;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

@Description("A curve is a list of [quantity, total]. Its last quantity is the limit")
record Market(@NotEmpty List<Component> components, @NotEmpty List<Product> products)
    implements Validated {

  record Component(
      @Key @NotBlank String name,
      @Description("Points of [quantity, total]: what buying a quantity costs in all")
          @Size(min = 2)
          List<@Size(min = 2, max = 2) List<Double>> cost)
      implements Validated {
    @Override
    public void validate(Faults faults) {
      requireCurve(cost, faults.at("cost"));
    }
  }

  record Product(
      @Key @NotBlank String name,
      @Description("How many of each component one unit takes")
          Map<String, @PositiveOrZero Double> needs,
      @Description("Points of [quantity, total]: what selling a quantity brings in all")
          @Size(min = 2)
          List<@Size(min = 2, max = 2) List<Double>> gain)
      implements Validated {
    @Override
    public void validate(Faults faults) {
      requireCurve(gain, faults.at("gain"));
    }
  }

  static List<Point> points(List<List<Double>> curve) {
    return curve.stream().map(pair -> new Point(pair.get(0), pair.get(1))).toList();
  }

  @Override
  public void validate(Faults faults) {
    faults.at("components").requireUnique(components, "name", Component::name);
    faults.at("products").requireUnique(products, "name", Product::name);
    Set<String> names = components.stream().map(Component::name).collect(Collectors.toSet());
    for (int i = 0; i < products.size(); i++) {
      for (String name : products.get(i).needs.keySet()) {
        faults.at("products", i, "needs", name).requireKnown(name, names, "a component");
      }
    }
  }

  private static void requireCurve(List<List<Double>> curve, Faults faults) {
    List<Point> points = points(curve);
    if (points.get(0).x() < 0) {
      faults.at(0, 0).add("is " + points.get(0).x() + ", but a quantity must not be negative");
    }
    for (int i = 1; i < points.size(); i++) {
      if (points.get(i).x() <= points.get(i - 1).x()) {
        String detail =
            "is %s, but must be above the quantity before it, %s. List the points in order";
        faults.at(i, 0).add(detail.formatted(points.get(i).x(), points.get(i - 1).x()));
      }
    }
  }
}
