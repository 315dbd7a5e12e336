package io.solveq.db.internal.models;

import io.solveq.common.ModelInfo;
import io.solveq.common.ModelVersion;
import io.solveq.common.internal.Json;
import io.solveq.common.internal.versions.ModelDescription;
import io.solveq.common.internal.versions.ModelSource;
import io.solveq.db.internal.connection.ResultRows;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.util.List;
import org.jdbi.v3.core.statement.StatementContext;

/** A row of the model_versions table. {@code retired} is true of all versions of a model. */
public record StoredVersion(
    String digest,
    String owner,
    String version,
    ModelDescription description,
    List<String> fileNames,
    List<String> fileHashes,
    Instant publishedAt,
    boolean current,
    boolean retired) {

  /** For a row of model_versions called {@code v}, and its row of models called {@code m}. */
  static final String SELECT =
      """
      select v.*, v.digest = m.current_digest as current, m.retired
      from model_versions v join models m using (owner, name)
      """;

  static StoredVersion read(ResultSet row, StatementContext context) throws SQLException {
    return new StoredVersion(
        row.getString("digest"),
        row.getString("owner"),
        row.getString("version"),
        Json.read(row.getString("description"), ModelDescription.class),
        ResultRows.texts(row, "file_names"),
        ResultRows.texts(row, "file_hashes"),
        ResultRows.instant(row, "published_at"),
        row.getBoolean("current"),
        row.getBoolean("retired"));
  }

  public String name() {
    return description.info().name();
  }

  public boolean isText() {
    return !owner.equals(ModelVersions.EVERYONE);
  }

  /** Such as {@code 2 (5d1e09ab)}. */
  public String inWords() {
    return version() + " (" + ModelSource.shortened(digest) + ")";
  }

  public ModelVersion shown() {
    List<String> variants =
        description.info().variants().stream().map(ModelInfo.Variant::name).toList();
    return new ModelVersion(version(), digest, current, variants, fileNames, publishedAt);
  }
}
