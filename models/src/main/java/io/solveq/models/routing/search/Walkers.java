package io.solveq.models.routing.search;

import io.solveq.modeling.Search;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Consumer;
import java.util.function.Predicate;

/**
 * An annealer for each thread that the job may use. They walk in short spells, and are quiet in
 * between.
 */
final class Walkers implements AutoCloseable {
  private static final long SPELL_NANOS = 30_000_000;
  private static final int STEPS_BETWEEN_LOOKS = 16;

  private final SearchData data;
  private final Search search;
  private final ExecutorService threads = Executors.newCachedThreadPool();
  final List<Annealer> all = new ArrayList<>();

  Walkers(SearchData data, Search search) {
    this.data = data;
    this.search = search;
    all.add(new Annealer(data, search.random().nextLong()));
  }

  /** Each takes at most so many steps, and none once it is {@code done}. */
  void spell(double temperature, long most, Predicate<Annealer> done) {
    followThreads();
    long end = System.nanoTime() + SPELL_NANOS;
    Consumer<Annealer> walk =
        walker -> {
          for (long step = 0;
              step < most
                  && !done.test(walker)
                  && (step % STEPS_BETWEEN_LOOKS > 0 || step == 0 || System.nanoTime() < end);
              step++) {
            walker.step(temperature);
          }
          walker.remember();
        };
    List<CompletableFuture<Void>> others =
        all.stream()
            .skip(1)
            .map(walker -> CompletableFuture.runAsync(() -> walk.accept(walker), threads))
            .toList();
    walk.accept(all.get(0));
    others.forEach(CompletableFuture::join);
  }

  private void followThreads() {
    int wanted = search.threads();
    Annealer first = all.get(0);
    while (all.size() < wanted) {
      Annealer further = new Annealer(data, search.random().nextLong());
      further.inserter.mostVehicles = first.inserter.mostVehicles;
      further.inserter.mostWork = first.inserter.mostWork;
      further.wantsPrizes = first.wantsPrizes;
      further.adopt(first.plan.trips());
      all.add(further);
    }
    all.subList(wanted, all.size()).clear();
  }

  long steps() {
    return all.get(0).steps;
  }

  /** The walker whose present plan is complete and the cheapest, if any is complete. */
  Optional<Annealer> leader() {
    return all.stream()
        .filter(Annealer::isComplete)
        .min(Comparator.comparingDouble(walker -> walker.plan.cost));
  }

  /** The others leave their plans for the leader's. */
  void gather() {
    leader()
        .ifPresent(
            leader ->
                all.stream()
                    .filter(walker -> walker != leader)
                    .forEach(walker -> walker.adopt(leader.plan.trips())));
  }

  @Override
  public void close() {
    threads.shutdown();
  }
}
