package io.solveq.modeling;

import java.util.Optional;

/** What the parts of a model have built. */
public interface Parts {
  /** What a part has built. Asking for one that is switched off is an error. */
  <T> T get(Class<? extends Part<?, T>> part);

  /** Empty if the part is switched off. */
  <T> Optional<T> find(Class<? extends Part<?, T>> part);
}
