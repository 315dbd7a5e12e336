package io.solveq.models.jobshop;

import io.solveq.modeling.Description;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotEmpty;
import jakarta.validation.constraints.PositiveOrZero;
import java.util.List;

record Shop(
    @Description("Each job's steps, in the order that they must run") @NotEmpty
        List<@NotEmpty List<Step>> jobs) {

  record Step(
      @Description("A name or a number") @NotBlank String machine,
      @Description("In whole units of time") @PositiveOrZero int duration) {}
}
