package io.solveq.e2e.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;

import io.solveq.common.Job;
import io.solveq.db.internal.connection.Database;
import io.solveq.db.internal.jobs.History;
import io.solveq.db.internal.jobs.HistoryFilter;
import io.solveq.db.internal.jobs.HistoryFilter.Field;
import io.solveq.e2e.benchmarks.Measurements.Pairs;
import io.solveq.e2e.benchmarks.ResultTable.Target;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;

/** Pages of 50 from the store itself, without the fixed cost of HTTP that would flatter a ratio. */
final class HistoryDepth {
  private static final int PAGE = 50;
  private static final int FEW = 10_000;
  private static final int MANY = 1_000_000;

  private record Case(String name, Pairs pairs) {}

  private HistoryDepth() {}

  static void measure(BenchmarkStack service, ResultTable results) throws Exception {
    List<Case> cases = new ArrayList<>();
    try (Database few = Archive.of(service, "few", FEW, false);
        Database many = Archive.of(service, "many", MANY, false)) {
      for (int i = 0; i < 500; i++) {
        millis(few, FEW, filters(few, FEW).get("no filter"), false);
      }
      Map<String, HistoryFilter> ofFew = filters(few, FEW);
      for (Map.Entry<String, HistoryFilter> filter : filters(many, MANY).entrySet()) {
        for (boolean deep : List.of(false, true)) {
          Measurements.Measurement large = () -> millis(many, MANY, filter.getValue(), deep);
          Measurements.Measurement small = () -> millis(few, FEW, ofFew.get(filter.getKey()), deep);
          Pairs.of(12, large, small);
          Case done =
              new Case(filter.getKey() + (deep ? ", deep" : ", first"), Pairs.of(21, large, small));
          ResultTable.note(
              "%s: %.2f ms beside %.2f ms",
              done.name, done.pairs.ours().median(), done.pairs.peer().median());
          cases.add(done);
        }
      }
    }
    cases.sort(Comparator.comparingDouble(done -> done.pairs.ratios().median()));
    Case middle = cases.get(cases.size() / 2);
    Case worst = cases.get(cases.size() - 1);
    String what = "A history page at a million jobs: ";
    results.ratio(
        what + "the median of " + cases.size() + " cases",
        "at 10,000",
        middle.pairs,
        "ms",
        Target.atMost(2));
    results.ratio(
        what + "the worst (" + worst.name + ")", "at 10,000", worst.pairs, "ms", Target.atMost(2));
  }

  /** A deep page starts seven tenths of the way down. */
  private static double millis(Database database, int jobs, HistoryFilter filter, boolean deep) {
    History.After after =
        deep
            ? new History.After(Archive.BEGINNING.plusSeconds(jobs * 3L / 10), new UUID(0, 0))
            : null;
    long start = System.nanoTime();
    List<Job> page = new History(database).list("a", filter, after, PAGE);
    double millis = 1e3 * Measurements.secondsSince(start);
    String prefix = filter.idPrefix();
    assertThat(page).as("%s", filter).hasSize(prefix != null && prefix.length() > 1 ? 1 : PAGE);
    return millis;
  }

  private static Map<String, HistoryFilter> filters(Database database, int jobs) {
    Map<String, HistoryFilter> filters = new LinkedHashMap<>();
    filters.put("no filter", new HistoryFilter(Map.of(), List.of(), null, null, null, null));
    for (String kind : List.of("rare", "usual")) {
      boolean rare = kind.equals("rare");
      for (Field field : Field.values()) {
        String value =
            switch (field) {
              case STATE -> rare ? "failed" : "succeeded";
              case TERMINATION -> rare ? "error" : "optimal";
              case PARENT_ID, STUDY_ID -> rare ? Archive.RARE_ID.toString() : null;
              // The archive has no published models.
              case MODEL_VERSION, MODEL_DIGEST -> null;
              default -> kind;
            };
        if (value != null) {
          filters.put(
              "a " + kind + " `" + field + "`",
              new HistoryFilter(Map.of(field, value), List.of(), null, null, null, null));
        }
      }
      filters.put(
          "a " + kind + " `label`",
          new HistoryFilter(Map.of(), List.of(Map.entry("kind", kind)), null, null, null, null));
      filters.put(
          "a " + kind + " `q`", new HistoryFilter(Map.of(), List.of(), null, null, null, kind));
    }
    filters.put(
        "`since`",
        new HistoryFilter(
            Map.of(), List.of(), Archive.BEGINNING.plusSeconds(jobs / 10), null, null, null));
    filters.put(
        "`until`",
        new HistoryFilter(
            Map.of(), List.of(), null, Archive.BEGINNING.plusSeconds(jobs / 2), null, null));
    String oldest =
        database
            .jdbi()
            .withHandle(
                handle ->
                    handle
                        .select(
                            "select id::text from jobs where tenant = 'a' order by created_at limit 1")
                        .mapTo(String.class)
                        .one());
    filters.put(
        "a long `id_prefix`",
        new HistoryFilter(Map.of(), List.of(), null, null, oldest.substring(0, 8), null));
    filters.put(
        "a short `id_prefix`", new HistoryFilter(Map.of(), List.of(), null, null, "a", null));
    return filters;
  }
}
