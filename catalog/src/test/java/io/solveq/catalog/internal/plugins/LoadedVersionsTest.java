package io.solveq.catalog.internal.plugins;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.solveq.catalog.internal.BuiltModel;
import io.solveq.catalog.internal.Catalog;
import io.solveq.catalog.internal.CatalogModel;
import io.solveq.common.internal.Json;
import io.solveq.common.internal.versions.ModelChoice;
import io.solveq.common.internal.versions.ModelFile;
import io.solveq.common.internal.versions.ModelSource;
import io.solveq.common.internal.versions.UnusableVersion;
import java.lang.ref.WeakReference;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LoadedVersionsTest {
  @TempDir Path folder;
  @TempDir Path scratch;

  private ModelSource source(String name, PluginJar... jars) {
    return new ModelSource(
        name,
        Stream.of(jars)
            .map(jar -> ModelFile.of(jar.writeTo(folder.resolve(UUID.randomUUID() + ".jar"))))
            .toList());
  }

  private static BuiltModel build(CatalogModel model, String variant, String parameters) {
    return model
        .read(List.of(model.example()))
        .build(variant, Json.read(parameters, ObjectNode.class), line -> {});
  }

  private CatalogModel shop(PluginJar... libraries) {
    PluginJar[] jars =
        Stream.concat(Stream.of(PluginJar.shop("shop", "1", 2)), Stream.of(libraries))
            .toArray(PluginJar[]::new);
    return new LoadedVersions(scratch).get(source("shop", jars));
  }

  private static String editions(CatalogModel model) {
    return build(model, "default", "{}").solution(new double[] {7}).path("editions").asText();
  }

  @Test
  void eachVersionHasItsOwnLibrariesAndOneWithNoneFindsOurs() {
    assertThat(editions(shop(PluginJar.libraries("a")))).isEqualTo("jackson-a, lang-a");
    assertThat(editions(shop(PluginJar.libraries("b")))).isEqualTo("jackson-b, lang-b");
    assertThat(editions(shop())).isEmpty();
  }

  @Test
  void aCopyOfTheKitInAPluginIsIgnored() {
    assertThat(shop(PluginJar.of("package io.solveq.modeling; public class Var {}")).variants())
        .hasSize(2);
  }

  @Test
  void aJarThatIsNotWhatItsDigestSaysIsNotLoaded() {
    ModelSource source = source("shop", PluginJar.shop("shop", "1", 2));
    PluginJar.shop("shop", "1", 3).writeTo(Path.of(source.files().get(0).path()));

    assertThatThrownBy(() -> new LoadedVersions(scratch).get(source))
        .isInstanceOf(UnusableVersion.class)
        .hasMessageContaining("digest");
    assertThat(scratch).isEmptyDirectory();
  }

  @Test
  void versionsThatAreNoLongerUsedAreUnloaded() {
    LoadedVersions versions = new LoadedVersions(scratch);
    List<WeakReference<ClassLoader>> loaders =
        IntStream.range(0, 12).mapToObj(build -> use(versions, build)).toList();

    System.gc();
    assertThat(loaders.subList(0, 4)).allMatch(loader -> loader.refersTo(null));
    assertThat(loaders.subList(4, 12)).noneMatch(loader -> loader.refersTo(null));
    versions.unloadUnusedSince(Instant.MAX);
    System.gc();
    assertThat(loaders).allMatch(loader -> loader.refersTo(null));
    assertThat(scratch).isEmptyDirectory();
  }

  private WeakReference<ClassLoader> use(LoadedVersions versions, int price) {
    CatalogModel model = versions.get(source("shop", PluginJar.shop("shop", "1", price)));
    BuiltModel built = build(model, "doubled", "{}");
    assertThat(built.text(new double[] {1})).contains("bread");
    assertThat(built.specification().toString()).contains("demand");
    return new WeakReference<>(model.fileTypes().get(0).recognizer().getClass().getClassLoader());
  }

  @Test
  void aNullConstraintIsNamedWithItsLine() {
    assertThatThrownBy(() -> build(shop(), "doubled", "{\"times\": 0}"))
        .hasMessageContainingAll("Shop.java:", "The constraint more is null", "Constraint.none()");
  }

  @Test
  void aPluginKeepsANameThatIsBundledLater() {
    CatalogModel plugin = shop();
    CatalogModel bundledLater = shop();
    Catalog catalog =
        Catalog.of(bundledLater)
            .with(
                new Catalog.Published() {
                  @Override
                  public List<CatalogModel> current() {
                    return List.of(plugin);
                  }

                  @Override
                  public Optional<CatalogModel> find(ModelChoice choice) {
                    return Catalog.among(current(), choice);
                  }
                });

    assertThat(catalog.find("shop")).containsSame(plugin);
    assertThat(catalog.models()).containsExactly(plugin);
  }
}
