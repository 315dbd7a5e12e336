package io.solveq.e2e;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.library.Architectures.LayeredArchitecture;
import io.solveq.e2e.support.TestStack;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ArchitectureTest {
  private static final Map<String, String> MAY_USE =
      Map.ofEntries(
          Map.entry("modeling", ""),
          Map.entry("common", ""),
          Map.entry("models", "modeling"),
          Map.entry("intake", "common modeling"),
          Map.entry("solvers", "common modeling"),
          Map.entry("db", "common"),
          Map.entry("bus", "common"),
          Map.entry("client", "common"),
          Map.entry("api", "common modeling intake db bus"),
          Map.entry("worker", "common db bus"),
          Map.entry("cli", "common modeling intake solvers client db"));

  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .importPaths(
              MAY_USE.keySet().stream()
                  .map(module -> TestStack.CHECKOUT.resolve(module + "/target/classes"))
                  .toList());

  @Test
  void dependenciesPointOneWay() {
    LayeredArchitecture modules = layeredArchitecture().consideringOnlyDependenciesInLayers();
    for (String module : MAY_USE.keySet()) {
      modules = modules.layer(module).definedBy("io.solveq." + module + "..");
    }
    for (Map.Entry<String, String> module : MAY_USE.entrySet()) {
      var layer = modules.whereLayer(module.getKey());
      modules =
          module.getValue().isEmpty()
              ? layer.mayNotAccessAnyLayer()
              : layer.mayOnlyAccessLayers(module.getValue().split(" "));
    }
    modules.check(CLASSES);
  }

  @ParameterizedTest
  @CsvSource({
    "com.sun.jna.., solvers",
    "com.google.ortools.linearsolver.., solvers",
    "org.jdbi.., db",
    "org.flywaydb.., db",
    "io.quarkus.., api worker",
    "org.apache.kafka.., bus cli"
  })
  void eachLibraryStaysInItsModules(String library, String modules) {
    String[] homes =
        Stream.of(modules.split(" "))
            .map(module -> "io.solveq." + module + "..")
            .toArray(String[]::new);
    noClasses()
        .that()
        .resideOutsideOfPackages(homes)
        .should()
        .dependOnClassesThat()
        .resideInAPackage(library)
        .check(CLASSES);
  }

  @Test
  void bundledModelsUseOnlyThePublicKit() {
    // Readers of other tools' files lean on our parsers, and are no examples for authors.
    noClasses()
        .that()
        .resideInAPackage("io.solveq.models..")
        .and()
        .resideOutsideOfPackages("..mip..", "..cpsat..")
        .and()
        .haveNameNotMatching(".*\\.TsplibFile.*")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("io.solveq.modeling.internal..")
        .check(CLASSES);
  }

  @Test
  void noBundledModelImportsASolver() {
    // The messages of a CpModelProto are a file format.
    noClasses()
        .that()
        .resideInAPackage("io.solveq.models..")
        .should()
        .dependOnClassesThat()
        .haveNameMatching(
            "com\\.google\\.ortools\\.(?!sat\\.(\\w+Proto|PartialVariableAssignment)).*")
        .check(CLASSES);
  }
}
