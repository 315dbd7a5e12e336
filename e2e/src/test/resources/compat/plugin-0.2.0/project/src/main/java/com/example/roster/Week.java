package com.example.roster;

import io.solveq.modeling.Default;
import io.solveq.modeling.Description;
import io.solveq.modeling.Faults;
import io.solveq.modeling.Key;
import io.solveq.modeling.Validated;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotEmpty;
import jakarta.validation.constraints.Positive;
import java.time.DayOfWeek;
import java.util.List;
import java.util.Set;

record Week(@NotEmpty List<Person> staff, @NotEmpty List<Shift> shifts) implements Validated {

  record Person(
      @Key @NotBlank String name,
      @Description("For one shift") @Positive double wage,
      @Default("5") @Positive int maxShifts,
      @Default("[]") Set<DayOfWeek> daysOff) {}

  record Shift(@Key DayOfWeek day, @Positive int needed) {}

  @Override
  public void validate(Faults faults) {
    faults.at("staff").requireUnique(staff, "name", Person::name);
    faults.at("shifts").requireUnique(shifts, "day", Shift::day);
  }
}
