package io.solveq.db.internal.access;

import com.fasterxml.jackson.annotation.JsonValue;
import java.util.Locale;

/** What a key may do within its tenant. Each role includes those before it. */
public enum Role {
  READ,
  SUBMIT,
  ADMIN;

  public boolean includes(Role other) {
    return compareTo(other) >= 0;
  }

  @JsonValue
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
