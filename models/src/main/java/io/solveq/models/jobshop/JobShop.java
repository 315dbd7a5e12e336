package io.solveq.models.jobshop;

import io.solveq.modeling.Description;
import io.solveq.modeling.Formulation;
import io.solveq.modeling.Model;
import io.solveq.modeling.TextFile;
import io.solveq.modeling.Values;
import io.solveq.modeling.View;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.random.RandomGenerator;

@Description("Schedule jobs, each a series of steps on machines, to end as early as possible")
public final class JobShop implements Model<Shop, Timetable, JobShop.Schedule> {
  record Schedule(List<Slot> schedule, long makespan) {}

  /** A machine is written as a number if its name is one, and else as text. */
  record Slot(int job, int step, Object machine, long start, long end) {}

  @Override
  public String name() {
    return "jobshop";
  }

  @Override
  public Timetable formulate(Formulation f, Shop shop) {
    f.log(shop.jobs().size() + " jobs");
    return new Timetable(f, shop);
  }

  @Override
  public Schedule solution(Shop shop, Timetable timetable, Values values) {
    List<Slot> slots = new ArrayList<>();
    for (Timetable.Operation o : timetable.start.keys()) {
      long start = values.whole(timetable.start.get(o));
      Object machine = isNumber(o.machine()) ? Integer.valueOf(o.machine()) : o.machine();
      slots.add(new Slot(o.job(), o.step(), machine, start, start + o.duration()));
    }
    return new Schedule(slots, (long) values.of(Timetable.MAKESPAN));
  }

  private static boolean isNumber(String name) {
    return name.matches("0|[1-9]\\d{0,8}");
  }

  @Override
  public List<View> views(Shop shop, Schedule schedule) {
    Comparator<Slot> byMachine =
        Comparator.comparingInt(s -> s.machine instanceof Integer n ? n : Integer.MAX_VALUE);
    List<View.Task> tasks =
        schedule.schedule.stream().sorted(byMachine).map(JobShop::task).toList();
    return List.of(new View.Gantt("Steps on their machines", tasks));
  }

  private static View.Task task(Slot slot) {
    String lane = (slot.machine instanceof Integer ? "machine " : "") + slot.machine;
    String job = "job " + slot.job;
    return new View.Task(lane, job, job + ", step " + slot.step, slot.start, slot.end);
  }

  @Override
  public Optional<Shop> parse(TextFile file) {
    return OrLibraryLayout.read(file);
  }

  @Override
  public Shop example() {
    return generate(new Random(1), 6);
  }

  /** Each job visits every machine once, in a random order. */
  @Override
  public Shop generate(RandomGenerator random, int size) {
    List<List<Shop.Step>> jobs = new ArrayList<>();
    for (int job = 0; job < size; job++) {
      List<Shop.Step> steps = new ArrayList<>();
      for (int machine = 0; machine < Math.min(size, 15); machine++) {
        Shop.Step step = new Shop.Step(String.valueOf(machine), random.nextInt(1, 100));
        steps.add(random.nextInt(steps.size() + 1), step);
      }
      jobs.add(steps);
    }
    return new Shop(jobs);
  }
}
