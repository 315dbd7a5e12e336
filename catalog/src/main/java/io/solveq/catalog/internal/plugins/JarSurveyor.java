package io.solveq.catalog.internal.plugins;

import io.solveq.catalog.internal.authored.KitModel;
import io.solveq.common.internal.input.BadInput;
import io.solveq.common.internal.versions.DescribedModel;
import io.solveq.common.internal.versions.FirstRelease;
import io.solveq.common.internal.versions.JarSurvey;
import io.solveq.common.internal.versions.ModelDescription;
import io.solveq.common.internal.versions.ModelFile;
import io.solveq.common.internal.versions.ModelSource;
import io.solveq.common.internal.versions.UnusableVersion;
import io.solveq.modeling.Model;
import io.solveq.modeling.Variant;
import io.solveq.modeling.internal.building.ModelFailure;
import io.solveq.modeling.internal.discovery.Types;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.io.function.Uncheck;

/** Finds and describes the models in a set of jars, and their authors' mistakes. */
public final class JarSurveyor {
  private final Set<String> mistakes = new LinkedHashSet<>();
  private final List<DescribedModel> found = new ArrayList<>();

  /** The types of the declared models, and all that those extend. */
  private final Set<String> inUse = new HashSet<>();

  private final JarSet jars;
  private final Path scratch;

  private JarSurveyor(List<ModelFile> files, Path scratch) {
    this.scratch = scratch;
    this.jars = new JarSet(files, mistakes::add);
  }

  /** It runs the models' code, on copies below {@code scratch}. */
  public static JarSurvey survey(List<ModelFile> files, Path scratch) {
    return Uncheck.get(new JarSurveyor(files, scratch)::survey);
  }

  private JarSurvey survey() throws IOException {
    Map<JarContents, List<String>> modelsByJar = new LinkedHashMap<>();
    for (String className : jars.declared()) {
      List<JarContents> holders = jars.holding(className);
      if (holders.size() == 1) {
        modelsByJar.computeIfAbsent(holders.get(0), jar -> new ArrayList<>()).add(className);
      } else if (holders.isEmpty()) {
        mistakes.add(
            "%s names %s, which no jar has. Correct the name"
                .formatted(JarContents.SERVICES, className));
      } else {
        mistakes.add(
            "%s each hold the model %s. Keep one of them"
                .formatted(
                    holders.stream().map(JarContents::name).collect(Collectors.joining(" and ")),
                    className));
      }
    }
    for (Map.Entry<JarContents, List<String>> jar : modelsByJar.entrySet()) {
      describeAll(jar.getKey(), jar.getValue());
    }
    refuseSharedNames();
    findUndeclared();
    if (found.isEmpty() && mistakes.isEmpty()) {
      mistakes.add(
          "No jar holds a model. A model's jar names its class in the file "
              + JarContents.SERVICES);
    }
    return new JarSurvey(List.copyOf(found), List.copyOf(mistakes), jars.isWhole());
  }

  private void describeAll(JarContents own, List<String> classNames) throws IOException {
    List<JarContents> path = jars.classPathOf(own);
    for (int i = 2; i < path.size(); i++) {
      for (JarContents earlier : path.subList(1, i)) {
        if (path.get(i).isOtherEditionOf(earlier)) {
          mistakes.add(
              "%s and %s are two editions of one library. Keep one of them"
                  .formatted(earlier.name(), path.get(i).name()));
          return;
        }
      }
    }
    List<ModelFile> files = files(path);
    // Jars that it does not use come last, to be searched for variants that belong to it.
    List<JarContents> searched =
        Stream.concat(path.stream(), jars.all().stream()).distinct().toList();
    try (LoadedJars loaded = new LoadedJars(files(searched), scratch)) {
      for (String className : classNames) {
        try {
          Model<?, ?, ?> model = loaded.make(className);
          for (Class<?> type = model.getClass(); type != null; type = type.getSuperclass()) {
            inUse.add(type.getName());
          }
          found.add(ModelFailure.guard(model, "loading", () -> describe(model, files)));
          findStrayVariants(model, own, loaded);
        } catch (UnusableVersion | ModelFailure | BadInput e) {
          mistakes.add(own.name() + ": " + e.getMessage());
        }
      }
    }
  }

  private static DescribedModel describe(Model<?, ?, ?> model, List<ModelFile> files) {
    String name = String.valueOf(model.name());
    String version = Objects.toString(model.version(), "");
    if (!name.matches(ModelSource.NAME)) {
      throw BadInput.invalid(
          "",
          "A model cannot be named \"%s\". Use lower-case letters, digits, _ and -"
              .formatted(name));
    } else if (FirstRelease.MODELS.contains(name)) {
      throw BadInput.invalid(
          "", "A bundled model is named %s. Give yours another name".formatted(name));
    } else if (version.isBlank() || version.indexOf(0) >= 0) {
      throw BadInput.invalid(
          "", "The version of %s is blank. Return a text such as \"2\"".formatted(name));
    }
    ModelSource source = new ModelSource(name, files);
    KitModel<?, ?, ?> served = new KitModel<>(model, source);
    List<ModelDescription.Format> formats =
        served.fileTypes().stream()
            .map(
                type ->
                    new ModelDescription.Format(
                        type.name(), type.title(), List.copyOf(type.extensions())))
            .toList();
    return new DescribedModel(
        source, new ModelDescription(served.info(), served.schema(), formats, Map.of()));
  }

  /** A variant that is not beside its model would be missed in silence. */
  private void findStrayVariants(Model<?, ?, ?> model, JarContents own, LoadedJars loaded) {
    Class<?> instance = Types.argument(model.getClass(), Model.class, 0);
    Class<?> core = Types.argument(model.getClass(), Model.class, 1);
    String home = model.getClass().getPackageName();
    for (JarContents jar : jars.all()) {
      jar.kitUsers().stream()
          .filter(
              name ->
                  !own.classes().containsKey(name)
                      || !(home.isEmpty() || name.startsWith(home + ".")))
          .flatMap(name -> loaded.find(name).stream())
          .filter(type -> Types.implementsWith(type, Variant.class, instance, core))
          .filter(type -> !isBesideAnotherModel(type, jar, model))
          .forEach(
              type ->
                  mistakes.add(
                      "%s: The variant %s of the model %s is not in use. Move it into %s, in the package %s or below"
                          .formatted(jar.name(), type.getName(), model.name(), own.name(), home)));
    }
  }

  /** Two models may share their instance and core. */
  private boolean isBesideAnotherModel(Class<?> variant, JarContents jar, Model<?, ?, ?> model) {
    return jars.declared().stream()
        .filter(name -> jar.classes().containsKey(name) && !name.equals(model.getClass().getName()))
        .anyMatch(
            name -> variant.getName().startsWith(name.substring(0, name.lastIndexOf('.') + 1)));
  }

  private void refuseSharedNames() {
    Map<String, List<DescribedModel>> byName =
        found.stream().collect(Collectors.groupingBy(model -> model.source().name()));
    byName.forEach(
        (name, models) -> {
          if (models.size() > 1) {
            found.removeAll(models);
            String where =
                models.stream()
                    .map(model -> model.source().files().get(0).name())
                    .distinct()
                    .sorted()
                    .collect(Collectors.joining(" and "));
            mistakes.add(
                "Two models are named %s, in %s. Rename one, or remove its jar"
                    .formatted(name, where));
          }
        });
  }

  private void findUndeclared() throws IOException {
    for (JarContents jar : jars.all()) {
      if (jar.kitUsers().isEmpty()
          || jar.classes().keySet().stream().anyMatch(jars.declared()::contains)) {
        continue;
      }
      try (LoadedJars loaded = new LoadedJars(files(jars.classPathOf(jar)), scratch)) {
        jar.kitUsers().stream()
            .filter(name -> !inUse.contains(name))
            .flatMap(name -> loaded.find(name).stream())
            .filter(type -> Types.implementsWith(type, Model.class))
            .forEach(
                type ->
                    mistakes.add(
                        "%s holds a model that it does not declare. Add the line %s to its file %s"
                            .formatted(jar.name(), type.getName(), JarContents.SERVICES)));
      }
    }
  }

  private static List<ModelFile> files(List<JarContents> path) {
    return path.stream().map(JarContents::file).toList();
  }
}
