package com.example.roster;

import com.example.roster.Week.Person;
import com.example.roster.Week.Shift;
import io.solveq.modeling.Formulation;
import io.solveq.modeling.Objective;
import io.solveq.modeling.Variables;
import java.util.List;

/** What every way of staffing the week shares. */
final class Duties {
  static final Objective WAGES = Objective.minimize("wages", "What the week costs");

  record Duty(Person person, Shift shift) {}

  final Variables<Duty> work;
  final Variables.Slices<Person, Duty> ofPerson;

  Duties(Formulation f, Week week) {
    List<Duty> possible =
        week.staff().stream()
            .flatMap(person -> week.shifts().stream().map(shift -> new Duty(person, shift)))
            .filter(duty -> !duty.person.daysOff().contains(duty.shift.day()))
            .toList();
    work = f.binary("work", possible).describedAs("The person works the shift");
    ofPerson = work.by(Duty::person);
    var onShift = work.by(Duty::shift);

    f.constraints("cover", week.shifts(), s -> onShift.at(s).sum().eq(s.needed()));
    f.constraints("workload", week.staff(), p -> ofPerson.at(p).sum().le(p.maxShifts()));
    f.define(WAGES, work.sum(duty -> duty.person.wage()));
  }
}
