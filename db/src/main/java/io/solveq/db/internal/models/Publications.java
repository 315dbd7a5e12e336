package io.solveq.db.internal.models;

import io.solveq.common.internal.Json;
import io.solveq.common.internal.versions.DescribedModel;
import io.solveq.common.internal.versions.ModelFile;
import io.solveq.common.internal.versions.ModelSource;
import io.solveq.db.internal.connection.Database;
import io.solveq.db.internal.connection.ResultRows;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jdbi.v3.core.Handle;
import org.jspecify.annotations.Nullable;

/** Decides which version of each of one owner's models is current. */
public record Publications(Database database, String owner) {
  private static final String LATER =
      "owner = ? and name = ? and first_seen > (select first_seen from known_builds where digest = ?)";

  /** What became of a build that a plugin folder holds. */
  public enum Offered {
    PUBLISHED,
    ALREADY_CURRENT,
    /** It was there at the start, and something else has been published since it first was. */
    STALE,
    /** A rollback or a retirement has put it out of use. */
    SET_ASIDE
  }

  private record Current(
      String digest, String ownHash, boolean retired, @Nullable Instant rolledBackAt) {}

  /** Stores them and makes them current, all or none. */
  public List<DescribedModel> publish(List<DescribedModel> models) {
    return locked(
        database,
        transaction -> {
          for (DescribedModel model : models) {
            store(transaction, model, true);
            ModelSource source = model.source();
            makeCurrent(transaction, source.name(), source.digest(), hasLater(transaction, source));
          }
          return models;
        });
  }

  /**
   * Publishes a build from a plugin folder, unless that could undo a later decision.
   *
   * @param leftSince when its jar was written, if it was there before the folder was watched
   */
  public Offered offer(DescribedModel model, @Nullable Instant leftSince) {
    ModelSource source = model.source();
    return locked(
        database,
        transaction -> {
          Offered verdict =
              current(transaction, source.name())
                  .map(current -> judge(transaction, source, current, leftSince))
                  .orElse(Offered.PUBLISHED);
          if (verdict == Offered.PUBLISHED) {
            store(transaction, model, false);
            makeCurrent(transaction, source.name(), source.digest(), false);
          }
          return verdict;
        });
  }

  /** A known jar beside new libraries is the same build, unless it is the one in use. */
  private Offered judge(
      Handle transaction, ModelSource source, Current current, @Nullable Instant leftSince) {
    if (current.digest().equals(source.digest()) && !current.retired()) {
      return Offered.ALREADY_CURRENT;
    }
    Optional<Boolean> setAside =
        transaction
            .select(
                """
                select set_aside from known_builds
                where owner = ? and name = ? and (digest = ? or own_hash = ? and ?)
                order by digest = ? desc, set_aside desc limit 1
                """,
                owner,
                source.name(),
                source.digest(),
                source.ownHash(),
                current.retired() || !source.ownHash().equals(current.ownHash()),
                source.digest())
            .mapTo(Boolean.class)
            .findOne();
    if (setAside.orElse(false)) {
      return Offered.SET_ASIDE;
    }
    Instant rolledBack = current.rolledBackAt();
    boolean stale =
        leftSince != null
            && (setAside.isPresent() || (rolledBack != null && leftSince.isBefore(rolledBack)));
    return stale ? Offered.STALE : Offered.PUBLISHED;
  }

  /** Makes a stored version current, and sets aside all that came after it. */
  public void use(StoredVersion version) {
    String setAside = "update known_builds set set_aside = true where " + LATER;
    locked(
        database,
        transaction -> {
          int later = transaction.execute(setAside, owner, version.name(), version.digest());
          makeCurrent(transaction, version.name(), version.digest(), later > 0);
          return later;
        });
  }

  /** Returns whether there is such a model. */
  public boolean retire(String name) {
    return locked(
        database,
        transaction -> {
          transaction.execute(
              "update known_builds set set_aside = true where owner = ? and name = ?", owner, name);
          String update =
              "update models set retired = true, rolled_back_at = clock_timestamp() where owner = ? and name = ?";
          return transaction.execute(update, owner, name) > 0;
        });
  }

  private boolean hasLater(Handle transaction, ModelSource source) {
    return transaction
        .select(
            "select exists (select from known_builds where " + LATER + ")",
            owner,
            source.name(),
            source.digest())
        .mapTo(Boolean.class)
        .one();
  }

  private void makeCurrent(Handle transaction, String name, String digest, boolean rollsBack) {
    transaction.execute("update known_builds set set_aside = false where digest = ?", digest);
    transaction.execute(
        "update model_versions set left_at = clock_timestamp() where digest = (select current_digest from models where owner = ? and name = ?)",
        owner,
        name);
    transaction.execute(
        """
        insert into models values (?, ?, ?, false, case when ? then clock_timestamp() end)
        on conflict (owner, name) do update
        set current_digest = excluded.current_digest, retired = false, rolled_back_at = excluded.rolled_back_at
        """,
        owner,
        name,
        digest,
        rollsBack);
  }

  private Optional<Current> current(Handle transaction, String name) {
    return transaction
        .select(
            """
            select digest, file_hashes[1] as own_hash, retired, rolled_back_at
            from models m join model_versions on digest = current_digest where m.owner = ? and m.name = ?
            """,
            owner,
            name)
        .mapTo(Current.class)
        .findOne();
  }

  private void store(Handle transaction, DescribedModel model, boolean repairs) {
    ModelSource source = model.source();
    String version = model.description().info().version();
    if (source.tenant() == null) {
      source.files().forEach(jar -> StoredFiles.storeJar(transaction, jar, repairs));
    } else {
      source.files().forEach(text -> StoredFiles.storeText(transaction, owner, text));
      version = numberOf(transaction, source);
    }
    transaction.execute(
        """
        insert into model_versions (digest, owner, name, version, file_names, file_hashes, description)
        values (?, ?, ?, ?, ?, ?, ?::json)
        on conflict (digest) do update set file_hashes = excluded.file_hashes
        """,
        source.digest(),
        owner,
        source.name(),
        version,
        source.files().stream().map(file -> ResultRows.text(file.name())).toArray(String[]::new),
        source.files().stream().map(ModelFile::hash).toArray(String[]::new),
        Json.write(model.description()));
    transaction.execute(
        "insert into known_builds (digest, owner, name, own_hash) values (?, ?, ?, ?) on conflict do nothing",
        source.digest(),
        owner,
        source.name(),
        source.ownHash());
  }

  /** A text's versions count from 1, and one that comes back has its old number. */
  private String numberOf(Handle transaction, ModelSource source) {
    return transaction
        .select(
            """
            select (count(*) + 1)::text from known_builds where owner = ? and name = ?
            and first_seen < coalesce((select first_seen from known_builds where digest = ?), 'infinity')
            """,
            owner,
            source.name(),
            source.digest())
        .mapTo(String.class)
        .one();
  }

  /** One change at a time, since versions share jars, which retention may be removing. */
  static <T> T locked(Database database, Function<Handle, T> change) {
    return database.inTransaction(
        transaction -> {
          transaction.execute("set local idle_in_transaction_session_timeout = '60s'");
          transaction
              .select("select 1 from pg_advisory_xact_lock(hashtext('solveq models'))")
              .mapTo(Integer.class)
              .one();
          return change.apply(transaction);
        });
  }
}
