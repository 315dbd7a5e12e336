package io.solveq.db.internal.models;

import io.solveq.common.internal.input.BadInput;
import io.solveq.common.internal.input.RequestFaults;
import io.solveq.common.internal.versions.ModelChoice;
import io.solveq.common.internal.versions.ModelSource;
import io.solveq.common.internal.versions.UnusableVersion;
import io.solveq.db.internal.connection.Database;
import io.solveq.db.internal.connection.ResultRows;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/** Reads the published versions that one tenant may use. */
public record ModelVersions(Database database, String tenant) {
  /** The owner of the models that jars hold. No tenant can have this name. */
  public static final String EVERYONE = "*";

  /** A tenant's own model keeps its name, even if a plugin is published under it later. */
  private static final String SELECT =
      StoredVersion.SELECT
          + """
          , (select ?::text as tenant) t
          where (owner = tenant or owner = '*' and not exists (select from models o where o.owner = tenant and o.name = v.name))
          """;

  /** SQL: the order in which a version's name picks among its builds. */
  static final String CURRENT_LAST_FIRST = "digest = current_digest desc, left_at desc";

  private static final int NAMED_IN_A_REFUSAL = 8;

  /** Of each model, retired or not. */
  public List<StoredVersion> current() {
    return database.list(
        StoredVersion::read, SELECT + "and digest = current_digest order by name", tenant);
  }

  /** Newest first. */
  public List<StoredVersion> of(String name, int skipped, int limit) {
    String select = SELECT + "and name = ? order by published_at desc offset ? limit ?";
    return database.list(
        StoredVersion::read, select, tenant, ResultRows.text(name), skipped, limit);
  }

  public StoredVersion get(String digest) {
    return database
        .find(
            StoredVersion::read,
            StoredVersion.SELECT + "where owner in ('*', ?) and digest = ?",
            tenant,
            digest)
        .orElseThrow(() -> new UnusableVersion("The version " + digest + " is not stored"));
  }

  /** The builds that a job of release 0.1.0 may have come from, oldest first. */
  public List<StoredVersion> calling(String name, String version, int limit) {
    String select =
        StoredVersion.SELECT
            + "where owner = '*' and name = ? and version = ? order by published_at limit ?";
    return database.list(StoredVersion::read, select, name, version, limit);
  }

  /**
   * Empty if no published model has the name. Of the builds that share a version, it is the one
   * that was current last.
   *
   * @throws BadInput if the model has no such version
   */
  public Optional<StoredVersion> find(ModelChoice choice) {
    String digest = choice.digest();
    if ("parent".equals(digest)) {
      throw BadInput.invalid(
          "/model_digest",
          "is \"parent\", which only a rerun or a benchmark has. Give a digest, or leave it out.");
    }
    List<StoredVersion> found =
        database.list(
            StoredVersion::read,
            SELECT
                + """
                and name = ? and version = coalesce(?, version) and starts_with(digest, lower(coalesce(?, '')))
                and (? or digest = current_digest)
                order by %s
                limit 2
                """
                    .formatted(CURRENT_LAST_FIRST),
            tenant,
            ResultRows.text(choice.name()),
            ResultRows.text(choice.version()),
            ResultRows.text(digest),
            choice.asked() != null);
    if (digest != null && (digest.length() < ModelSource.SHORT_DIGEST || found.size() > 1)) {
      throw BadInput.invalid(
          "/model_digest",
          "is %s, which is too short to tell builds apart. Give the whole digest, or at least %s digits."
              .formatted(RequestFaults.quote(digest), ModelSource.SHORT_DIGEST));
    } else if (found.isEmpty() && choice.asked() != null) {
      refuseIfPublished(choice);
    }
    return found.stream().findFirst();
  }

  private void refuseIfPublished(ModelChoice choice) {
    List<StoredVersion> newest = of(choice.name(), 0, NAMED_IN_A_REFUSAL);
    String digest = choice.digest();
    String both =
        digest != null && choice.version() != null
            ? " in version " + RequestFaults.quote(choice.version())
            : "";
    if (!newest.isEmpty()) {
      throw BadInput.invalid(
          digest != null ? "/model_digest" : "/model_version",
          "is %s, which the model %s does not have%s. Its newest versions: %s"
              .formatted(
                  RequestFaults.quote(digest != null ? digest : String.valueOf(choice.version())),
                  choice.name(),
                  both,
                  newest.stream().map(StoredVersion::inWords).collect(Collectors.joining(", "))));
    }
  }
}
