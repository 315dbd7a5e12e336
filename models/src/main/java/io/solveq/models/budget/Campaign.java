package io.solveq.models.budget;

import io.solveq.modeling.Default;
import io.solveq.modeling.Description;
import io.solveq.modeling.Expr;
import io.solveq.modeling.Faults;
import io.solveq.modeling.Key;
import io.solveq.modeling.SameUnit;
import io.solveq.modeling.Validated;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotEmpty;
import jakarta.validation.constraints.Positive;
import jakarta.validation.constraints.PositiveOrZero;
import java.util.List;

record Campaign(
    @Description("The most to spend in all") @SameUnit("money") @PositiveOrZero double budget,
    @NotEmpty List<Channel> channels)
    implements Validated {

  @Description("A channel returns scale * log(1 + spend / saturation)")
  record Channel(
      @Key @NotBlank String name,
      @PositiveOrZero double scale,
      @Description("The spend at which a further unit returns half as much as the first")
          @SameUnit("money")
          @Positive
          double saturation,
      @Description("The least to spend, if the channel is used at all")
          @SameUnit("money")
          @Default("0")
          @PositiveOrZero
          double minSpend) {

    Expr response(Expr spend) {
      return spend.dividedBy(saturation).plus(1).log().times(scale);
    }
  }

  @Override
  public void validate(Faults faults) {
    faults.at("channels").requireUnique(channels, "name", Channel::name);
    for (int i = 0; i < channels.size(); i++) {
      if (channels.get(i).minSpend > budget) {
        faults
            .at("channels", i, "min_spend")
            .warn("is above the budget, so the channel is not used");
      }
    }
  }
}
