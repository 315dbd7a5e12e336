package io.solveq.db.internal.access;

import io.solveq.common.internal.Json;
import io.solveq.common.internal.versions.Sha256;
import io.solveq.db.internal.connection.Database;
import io.solveq.db.internal.connection.ResultRows;
import java.nio.charset.StandardCharsets;
import java.security.SecureRandom;
import java.time.Duration;
import java.time.Instant;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** API keys, and the console's sessions that stand for them. Neither secret is stored. */
public record Keys(Database database) {
  public static final String PREFIX = "sq_";
  public static final Duration SESSION = Duration.ofHours(12);

  private static final SecureRandom RANDOM = new SecureRandom();

  /**
   * The id is the part of the key after its prefix, so that a key that was found can be revoked.
   */
  public record Key(
      String id,
      String tenant,
      Role role,
      @Nullable String name,
      Instant createdAt,
      @Nullable Instant revokedAt) {}

  /** The only time that the key itself is seen. */
  public record Created(String key, Key details) {}

  public static boolean isTenant(String name) {
    return name.matches("[A-Za-z0-9][A-Za-z0-9._@-]{0,99}");
  }

  public Created create(String tenant, Role role, @Nullable String name) {
    if (!isTenant(tenant)) {
      throw new IllegalArgumentException(
          "The tenant "
              + Json.write(tenant)
              + " must be 1 to 100 letters, digits, dots, hyphens, underscores or @, such as \"planning\"");
    }
    String id = random(6);
    String key = PREFIX + id + "_" + random(32);
    String insert =
        "insert into api_keys (id, hash, tenant, role, name) values (?, ?, ?, ?, ?) returning *";
    return new Created(
        key,
        database.one(
            Key.class, insert, id, hash(key), tenant, role.toString(), ResultRows.text(name)));
  }

  public List<Key> list() {
    return database.list(Key.class, "select * from api_keys order by tenant, created_at");
  }

  /** Returns whether there is such a key. Its sessions end with it. */
  public boolean revoke(String id) {
    String revoke = "update api_keys set revoked_at = coalesce(revoked_at, now()) where id = ?";
    return database.execute(revoke, id) > 0;
  }

  public Optional<Key> byKey(String key) {
    return database.find(
        Key.class, "select * from api_keys where hash = ? and revoked_at is null", hash(key));
  }

  public Optional<Key> bySession(String token) {
    return database.find(
        Key.class,
        """
        select k.* from sessions s join api_keys k on k.id = s.key_id
        where s.hash = ? and s.expires_at > now() and k.revoked_at is null
        """,
        hash(token));
  }

  public String openSession(Key key) {
    String token = random(32);
    database.execute(
        """
        with expired as (delete from sessions where expires_at < now())
        insert into sessions values (?, ?, now() + make_interval(secs => ?))
        """,
        hash(token),
        key.id(),
        SESSION.toSeconds());
    return token;
  }

  public void closeSession(String token) {
    database.execute("delete from sessions where hash = ?", hash(token));
  }

  private static String hash(String secret) {
    return Sha256.of(secret.getBytes(StandardCharsets.UTF_8));
  }

  private static String random(int bytes) {
    byte[] noise = new byte[bytes];
    RANDOM.nextBytes(noise);
    return HexFormat.of().formatHex(noise);
  }
}
