package io.solveq.db.internal.access;

import static org.assertj.core.api.Assertions.assertThat;

import io.solveq.db.internal.connection.Database;
import io.solveq.db.internal.connection.TestPostgres;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;

class KeysTest {
  @AutoClose private static final Database DATABASE = TestPostgres.migrated(2);

  private final Keys keys = new Keys(DATABASE);
  private final Keys.Created created = keys.create("planning", Role.SUBMIT, "nightly");
  private final String session = keys.openSession(created.details());

  @Test
  void onlyTheWholeKeyFindsItsTenant() {
    assertThat(keys.byKey(created.key())).contains(created.details());
    assertThat(keys.byKey(Keys.PREFIX + created.details().id())).isEmpty();
    assertThat(keys.byKey(session)).isEmpty();
  }

  @Test
  void revokingAKeyEndsItsSessions() {
    assertThat(keys.bySession(session)).contains(created.details());

    assertThat(keys.revoke(created.details().id())).isTrue();

    assertThat(keys.byKey(created.key())).isEmpty();
    assertThat(keys.bySession(session)).isEmpty();
  }

  @Test
  void closingASessionLeavesTheKeysOthers() {
    String other = keys.openSession(created.details());

    keys.closeSession(session);

    assertThat(keys.bySession(session)).isEmpty();
    assertThat(keys.bySession(other)).isPresent();
  }

  @Test
  void aSessionExpires() {
    DATABASE.jdbi().useHandle(handle -> handle.execute("update sessions set expires_at = now()"));

    assertThat(keys.bySession(session)).isEmpty();
  }
}
