package io.solveq.catalog.internal.plugins;

import static org.assertj.core.api.Assertions.assertThat;

import io.solveq.common.internal.versions.DescribedModel;
import io.solveq.common.internal.versions.JarFolder;
import io.solveq.common.internal.versions.JarSurvey;
import io.solveq.common.internal.versions.ModelFile;
import io.solveq.common.internal.versions.ModelSource;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class JarSurveyorTest {
  private static final String STRAY =
      """
      package com.example.shop;
      import io.solveq.modeling.*;
      public record Stray() implements Variant<Shop.Order, Var> {
        public void extend(Formulation f, Shop.Order order, Var buy) {}
      }""";

  @TempDir Path folder;
  @TempDir Path scratch;

  private void put(String name, PluginJar jar) {
    jar.writeTo(folder.resolve(name));
  }

  private JarSurvey survey() {
    return JarSurveyor.survey(new JarFolder(folder, 1).jars(), scratch);
  }

  private List<String> filesOf(String model) {
    return sourceOf(model).files().stream().map(ModelFile::name).toList();
  }

  private ModelSource sourceOf(String model) {
    return survey().models().stream()
        .map(DescribedModel::source)
        .filter(source -> source.name().equals(model))
        .findFirst()
        .orElseThrow();
  }

  @Test
  void aVersionIsItsOwnJarAndTheLibrariesButNotAnotherModelsJar() {
    put("shop.jar", PluginJar.shop("shop", "1", 2));
    put("bakery.jar", PluginJar.separateShop("bakery", "1", 2));
    put("a-library.jar", PluginJar.libraries("own"));
    String before = sourceOf("shop").digest();
    put("bakery.jar", PluginJar.separateShop("bakery", "2", 3));

    assertThat(filesOf("shop")).containsExactly("shop.jar", "a-library.jar");
    assertThat(sourceOf("shop").digest()).isEqualTo(before);
    assertThat(survey().mistakes()).isEmpty();
    assertThat(scratch).isEmptyDirectory();
  }

  @Test
  void aModelThatExtendsAnotherKeepsThatOnesJar() {
    put("shop.jar", PluginJar.shop("shop", "1", 2));
    put(
        "branch.jar",
        PluginJar.of(
                "package com.example.branch; public class Branch extends com.example.shop.Shop { public String name() { return \"branch\"; } }")
            .with(PluginJar.SERVICES, "com.example.branch.Branch"));

    assertThat(filesOf("branch")).containsExactly("branch.jar", "shop.jar");
    assertThat(filesOf("shop")).containsExactly("shop.jar");
  }

  @Test
  void twoEditionsOfOneLibraryAreRefused() {
    put("shop.jar", PluginJar.shop("shop", "1", 2));
    put("library-1.jar", PluginJar.libraries("old"));
    put("library-2.jar", PluginJar.libraries("new"));

    assertThat(survey().models()).isEmpty();
    assertThat(survey().mistakes())
        .singleElement()
        .asString()
        .contains("library-1.jar and library-2.jar are two editions");
  }

  @Test
  void theRecipeOfADigestNeverChanges() {
    assertThat(
            new ModelSource(
                    "shop",
                    List.of(new ModelFile("a.jar", "01", ""), new ModelFile("b.jar", "02", "")))
                .digest())
        .isEqualTo("1d72ab75496b6af790383baa9d8b5dc10e5a4d9fd8d9ddde47b25b970d68ff00");
  }

  @Test
  void aJarThatABuildLeftBesideItsShadedCopyIsPassedOver() {
    put("original-shop.jar", PluginJar.shop("shop", "1", 2));
    put("shop.jar", PluginJar.shop("shop", "1", 2).and(PluginJar.libraries("own")));

    assertThat(filesOf("shop")).containsExactly("shop.jar");
  }

  @Test
  void aJarWithNoServicesFileIsToldWhichLineToAdd() {
    put("shop.jar", PluginJar.shop("shop", "1", 2).without(PluginJar.SERVICES));

    assertThat(survey().mistakes())
        .singleElement()
        .asString()
        .contains("shop.jar", "com.example.shop.Shop", PluginJar.SERVICES);
  }

  @Test
  void twoJarsWithOneModelAreBothNamedAndNeitherIsUsed() {
    put("shop-1.jar", PluginJar.shop("shop", "1", 2));
    put("shop-2.jar", PluginJar.shop("shop", "2", 3));

    assertThat(survey().models()).isEmpty();
    assertThat(survey().mistakes())
        .singleElement()
        .asString()
        .contains("shop-1.jar and shop-2.jar");
  }

  @Test
  void twoModelsWithOneNameAreRefused() {
    put("one.jar", PluginJar.shop("bakery", "1", 2));
    put("two.jar", PluginJar.separateShop("bakery", "1", 2));

    assertThat(survey().models()).isEmpty();
    assertThat(survey().mistakes())
        .singleElement()
        .asString()
        .contains("named bakery", "one.jar and two.jar");
  }

  @Test
  void aVariantInASecondJarIsNamed() {
    put("shop.jar", PluginJar.shop("shop", "1", 2));
    put("more.jar", PluginJar.of(STRAY));

    assertThat(survey().mistakes())
        .singleElement()
        .asString()
        .contains("more.jar", "com.example.shop.Stray", "Move it into shop.jar");
  }

  @Test
  void aVariantOutsideItsModelsPackageIsNamed() {
    String outside =
        STRAY.replace(
            "package com.example.shop;",
            "package com.example.shopping; import com.example.shop.Shop;");
    put("shop.jar", PluginJar.shop("shop", "1", 2).and(PluginJar.of(outside)));

    assertThat(survey().mistakes())
        .singleElement()
        .asString()
        .contains("com.example.shopping.Stray");
  }

  @Test
  void aBrokenJarIsNamedAndTheOthersAreStillFound() throws IOException {
    put("shop.jar", PluginJar.shop("shop", "1", 2));
    Files.writeString(folder.resolve("cut.jar"), "PK");

    assertThat(survey().whole()).isFalse();
    assertThat(survey().mistakes())
        .singleElement()
        .asString()
        .startsWith("cut.jar is not a readable jar");
    assertThat(filesOf("shop")).containsExactly("shop.jar");
  }

  @Test
  void aServiceEntryWithNoClassIsNamed() {
    put("hollow.jar", new PluginJar().with(PluginJar.SERVICES, "com.example.Missing"));

    assertThat(survey().mistakes()).singleElement().asString().contains("com.example.Missing");
  }

  @ParameterizedTest
  @CsvSource({"knapsack, A bundled model is named knapsack", "Shop!, cannot be named"})
  void aNameThatCannotBeHadIsRefused(String name, String message) {
    put("shop.jar", PluginJar.shop(name, "1", 2));

    assertThat(survey().mistakes()).singleElement().asString().contains(message);
  }

  @Test
  void aModelThatThrowsAsItLoadsGivesItsLine() {
    put("shop.jar", PluginJar.shop("shop", "1", 2).without("com/example/shop/build.txt"));

    assertThat(survey().mistakes())
        .singleElement()
        .asString()
        .containsPattern("Shop.java:\\d+: java.lang.NullPointerException");
  }
}
