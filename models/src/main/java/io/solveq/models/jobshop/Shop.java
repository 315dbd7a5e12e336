package io.solveq.models.jobshop;

import io.solveq.modeling.Description;
import io.solveq.modeling.Faults;
import io.solveq.modeling.Validated;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotEmpty;
import jakarta.validation.constraints.PositiveOrZero;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

record Shop(
    @Description("Each job's steps, in the order that they must run") @NotEmpty
        List<@NotEmpty List<Step>> jobs)
    implements Validated {

  /** No list of machines would show up a name that is typed in two ways. */
  @Override
  public void validate(Faults faults) {
    Map<String, String> spellings = new HashMap<>();
    for (String name : jobs.stream().flatMap(List::stream).map(Step::machine).distinct().toList()) {
      String key = name.strip().toLowerCase(Locale.ROOT).replaceFirst("\\.0+$", "");
      String other = spellings.putIfAbsent(key, name);
      if (other != null) {
        faults
            .at("jobs")
            .warn(
                "has the machines \"%s\" and \"%s\". If they are one, spell them alike"
                    .formatted(other, name));
      }
    }
  }

  record Step(
      @Description("A name or a number") @NotBlank String machine,
      @Description("In whole units of time") @PositiveOrZero int duration) {}
}
