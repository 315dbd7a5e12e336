package io.solveq.api.internal.models;

import io.solveq.api.internal.errors.ApiError;
import io.solveq.api.internal.http.Call;
import io.solveq.api.internal.inspect.Inspector;
import io.solveq.catalog.internal.Catalog;
import io.solveq.catalog.internal.CatalogModel;
import io.solveq.common.Fault;
import io.solveq.common.internal.input.BadInput;
import io.solveq.common.internal.settings.WorkFolder;
import io.solveq.common.internal.versions.ModelChoice;
import io.solveq.db.internal.connection.Database;
import io.solveq.db.internal.models.ModelVersions;
import io.solveq.db.internal.models.StoredVersion;
import io.solveq.db.internal.models.VersionFiles;
import io.solveq.intake.internal.RequestReader;
import jakarta.inject.Singleton;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The models that a tenant can use. Postgres is asked each time, so a new version counts at once.
 */
@Singleton
public record Models(
    Catalog bundled,
    Database database,
    VersionFiles files,
    Inspector inspector,
    WorkFolder folder) {
  /** For one request, throughout which each model's current version stays the same. */
  public Catalog of(String tenant) {
    return bundled.with(new Snapshot(versions(tenant)));
  }

  public RequestReader reader(String tenant) {
    return new RequestReader(of(tenant), folder.path());
  }

  ModelVersions versions(String tenant) {
    return new ModelVersions(database, tenant);
  }

  /** The model that a path names, in the version that the query does. */
  public CatalogModel find(Call call, String name) {
    Catalog catalog = of(call.tenant());
    try {
      return catalog
          .find(new ModelChoice(name, call.text("model_version"), call.text("model_digest")))
          .orElseThrow(
              () -> {
                List<String> names = catalog.models().stream().map(CatalogModel::name).toList();
                return new ApiError(
                    404, "In the path, " + RequestReader.unknown("model", name, names));
              });
    } catch (BadInput e) {
      Fault fault = e.faults().get(0);
      throw new ApiError(404, String.valueOf(fault.pointer()).substring(1) + " " + fault.detail());
    }
  }

  private final class Snapshot implements Catalog.Published {
    private final ModelVersions versions;
    private final Map<ModelChoice, Optional<CatalogModel>> found = new HashMap<>();
    private @Nullable List<CatalogModel> current;

    Snapshot(ModelVersions versions) {
      this.versions = versions;
    }

    @Override
    public List<CatalogModel> current() {
      if (current == null) {
        current = versions.current().stream().map(this::served).toList();
        current.forEach(
            model -> found.putIfAbsent(ModelChoice.current(model.name()), Optional.of(model)));
      }
      return current;
    }

    @Override
    public Optional<CatalogModel> find(ModelChoice choice) {
      return found.computeIfAbsent(choice, asked -> versions.find(asked).map(this::served));
    }

    private CatalogModel served(StoredVersion version) {
      return new PublishedModel(version, versions.tenant(), Models.this);
    }
  }
}
