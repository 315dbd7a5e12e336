package com.example.roster;

import com.example.roster.Week.Person;
import com.example.roster.Week.Shift;
import io.solveq.modeling.Description;
import io.solveq.modeling.Formulation;
import io.solveq.modeling.Model;
import io.solveq.modeling.Values;
import io.solveq.modeling.View;
import java.time.DayOfWeek;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

@Description("Staff a week of shifts")
public final class Roster implements Model<Week, Duties, Roster.Plan> {
  record Plan(List<Entry> duties) {}

  record Entry(String person, DayOfWeek day) {}

  @Override
  public String name() {
    return "roster";
  }

  @Override
  public Duties formulate(Formulation f, Week week) {
    return new Duties(f, week);
  }

  @Override
  public Plan solution(Week week, Duties duties, Values values) {
    return new Plan(
        values.nonzero(duties.work).stream()
            .map(duty -> new Entry(duty.person().name(), duty.shift().day()))
            .toList());
  }

  @Override
  public Week example() {
    return new Week(
        List.of(
            new Person("A", 100, 5, Set.of()),
            new Person("B", 110, 5, Set.of(DayOfWeek.SUNDAY)),
            new Person("C", 130, 5, Set.of())),
        Stream.of(DayOfWeek.values()).map(day -> new Shift(day, 1)).toList());
  }

  @Override
  public List<View> views(Week week, Plan plan) {
    return List.of(new View.Gantt("The week", plan.duties.stream().map(Roster::task).toList()));
  }

  private static View.Task task(Entry entry) {
    int day = entry.day.ordinal();
    return new View.Task(entry.person, entry.person, entry.day.name(), day, day + 1);
  }
}
