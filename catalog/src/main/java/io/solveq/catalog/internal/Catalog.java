package io.solveq.catalog.internal;

import io.solveq.catalog.internal.authored.KitModel;
import io.solveq.catalog.internal.files.CpSat;
import io.solveq.catalog.internal.files.Mip;
import io.solveq.catalog.internal.files.Nl;
import io.solveq.catalog.internal.text.MathProg;
import io.solveq.common.internal.input.BadInput;
import io.solveq.common.internal.input.RequestFaults;
import io.solveq.common.internal.versions.FirstRelease;
import io.solveq.common.internal.versions.ModelChoice;
import io.solveq.formats.internal.files.InputFile;
import io.solveq.modeling.FileType;
import io.solveq.modeling.Model;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The bundled models, and any published ones. Making it scans no package and builds nothing. */
public final class Catalog {
  private static final Published NONE =
      new Published() {
        @Override
        public List<CatalogModel> current() {
          return List.of();
        }

        @Override
        public Optional<CatalogModel> find(ModelChoice choice) {
          return Optional.empty();
        }
      };

  /** Models that come and go. Each keeps its name, even if a bundled one has it too. */
  public interface Published {
    /** The current version of each, retired or not. */
    List<CatalogModel> current();

    /**
     * Empty if none has the name.
     *
     * @throws BadInput if one has, but not in this version
     */
    Optional<CatalogModel> find(ModelChoice choice);
  }

  private final List<CatalogModel> bundled;
  private final Published published;

  private Catalog(List<CatalogModel> bundled, Published published) {
    this.bundled = bundled;
    this.published = published;
  }

  public static Catalog bundled() {
    ClassLoader loader = Catalog.class.getClassLoader();
    List<CatalogModel> models =
        new ArrayList<>(List.of(new Mip(), new CpSat(), new Nl(), new MathProg()));
    for (Model<?, ?, ?> model : ServiceLoader.load(Model.class, loader)) {
      models.add(new KitModel<>(model, null));
    }
    ServiceLoader.load(CatalogModel.class, loader).forEach(models::add);
    return new Catalog(List.copyOf(models), NONE);
  }

  public static Catalog of(CatalogModel... models) {
    return new Catalog(List.of(models), NONE);
  }

  public Catalog with(Published more) {
    return new Catalog(bundled, more);
  }

  /** Those that take new jobs, in order of name. */
  public List<CatalogModel> models() {
    return inUse().sorted(Comparator.comparing(CatalogModel::name)).toList();
  }

  private Stream<CatalogModel> inUse() {
    List<CatalogModel> current = published.current();
    Set<String> taken = current.stream().map(CatalogModel::name).collect(Collectors.toSet());
    return Stream.concat(
        bundled.stream().filter(model -> !taken.contains(model.name())),
        current.stream().filter(model -> !model.isRetired()));
  }

  /** The current version. */
  public Optional<CatalogModel> find(String name) {
    return find(ModelChoice.current(name));
  }

  /**
   * Empty if no model has the name.
   *
   * @throws BadInput if one has, but not in this version
   */
  public Optional<CatalogModel> find(ModelChoice choice) {
    Optional<CatalogModel> found =
        FirstRelease.MODELS.contains(choice.name()) ? Optional.empty() : published.find(choice);
    return found.or(() -> among(bundled, choice));
  }

  /** The same, among models that have one version each. */
  public static Optional<CatalogModel> among(List<CatalogModel> models, ModelChoice choice) {
    return models.stream()
        .filter(model -> model.name().equals(choice.name()))
        .findFirst()
        .map(model -> onlyVersion(model, choice));
  }

  private static CatalogModel onlyVersion(CatalogModel model, ModelChoice choice) {
    String version = choice.version();
    String digest = choice.digest();
    if (digest != null && !String.valueOf(model.digest()).startsWith(digest)) {
      throw onlyHas("/model_digest", digest, model);
    } else if (version != null && !version.equals(model.version())) {
      throw onlyHas("/model_version", version, model);
    }
    return model;
  }

  private static BadInput onlyHas(String pointer, String given, CatalogModel model) {
    String digest = model.digest() == null ? "no digest" : "the digest " + model.digest();
    return BadInput.invalid(
        pointer,
        "is %s, but the model %s has only version %s here, with %s. Leave it out."
            .formatted(RequestFaults.quote(given), model.name(), model.version(), digest));
  }

  /** The file types of all models, those of bundled ones first. */
  public List<FileType> fileTypes() {
    return inUse().flatMap(model -> model.fileTypes().stream()).toList();
  }

  /** The model that these identified files are for, if there is exactly one. */
  public Optional<CatalogModel> modelOf(List<InputFile> files) {
    Predicate<FileType> isSent = type -> files.stream().anyMatch(file -> file.is(type));
    List<CatalogModel> found =
        inUse().filter(m -> m.fileTypes().stream().anyMatch(isSent)).toList();
    return found.size() == 1 ? Optional.of(found.get(0)) : Optional.empty();
  }
}
