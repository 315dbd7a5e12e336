package io.solveq.solvers.internal.queries;

import io.solveq.common.Page;
import io.solveq.common.internal.pipe.Command;
import java.lang.ref.SoftReference;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;

/**
 * The listings that were last paged through. Making one takes seconds for a large job, and a page
 * of it a millisecond. They give way when a build needs their memory. For one thread.
 */
final class KeptListings {
  private static final int MOST = 4;

  private final Map<String, SoftReference<ProgramListing<?>>> byName =
      new LinkedHashMap<>(MOST, 1, true);

  void keep(String name, ProgramListing<?> listing) {
    byName.put(name, new SoftReference<>(listing));
    if (byName.size() > MOST) {
      byName.remove(byName.keySet().iterator().next());
    }
  }

  Optional<Page<?>> page(Command.Selection selection) {
    return Optional.ofNullable(byName.get(selection.listing()))
        .map(SoftReference::get)
        .map(listing -> listing.page(selection));
  }
}
