package io.solveq.e2e;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import io.solveq.e2e.support.TestStack;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ArchitectureTest {
  private static final Map<String, String> MAY_USE =
      Map.ofEntries(
          Map.entry("kit", ""),
          Map.entry("program", ""),
          Map.entry("common", ""),
          Map.entry("modeling", "kit program common"),
          Map.entry("formats", "kit program common"),
          Map.entry("language", "program common formats"),
          Map.entry("models", "kit"),
          Map.entry("catalog", "kit program common modeling formats language"),
          Map.entry("intake", "kit common modeling formats catalog program"),
          Map.entry("solvers", "kit program common modeling formats catalog"),
          Map.entry("db", "common"),
          Map.entry("bus", "common"),
          Map.entry("client", "common"),
          Map.entry("api", "kit common modeling formats language catalog intake db bus"),
          Map.entry("worker", "common db bus"),
          Map.entry("cli", "common modeling formats catalog intake solvers client db"));

  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .importPaths(
              MAY_USE.keySet().stream()
                  .map(module -> TestStack.CHECKOUT.resolve(module + "/target/classes"))
                  .toList());

  private static String moduleOf(JavaClass type) {
    return type.getBaseComponentType()
        .getSource()
        .map(source -> source.getUri().toString().replaceFirst(".*/([^/]+)/target/.*", "$1"))
        .orElse("");
  }

  @Test
  void dependenciesPointOneWay() {
    assertThat(CLASSES.stream().map(ArchitectureTest::moduleOf)).containsAll(MAY_USE.keySet());
    assertThat(
            CLASSES.stream()
                .flatMap(type -> type.getDirectDependenciesFromSelf().stream())
                .filter(
                    use -> {
                      String from = moduleOf(use.getOriginClass());
                      String to = moduleOf(use.getTargetClass());
                      return MAY_USE.containsKey(to)
                          && !to.equals(from)
                          && !List.of(MAY_USE.get(from).split(" ")).contains(to);
                    }))
        .isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "com.sun.jna.., solvers",
    "com.google.ortools.linearsolver.., solvers",
    "com.google.ortools.., solvers formats catalog",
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
    noClasses()
        .that()
        .resideInAPackage("io.solveq.models..")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("io.solveq..internal..")
        .check(CLASSES);
  }

  @Test
  void onlyTheSolversModuleImportsASolver() {
    // The messages of a CpModelProto are a file format.
    noClasses()
        .that()
        .resideOutsideOfPackage("io.solveq.solvers..")
        .should()
        .dependOnClassesThat()
        .haveNameMatching(
            "com\\.google\\.ortools\\.(?!sat\\.(\\w+Proto|PartialVariableAssignment)).*")
        .check(CLASSES);
  }

  @Test
  void noClassNameMeansTwoThings() {
    assertThat(
            CLASSES.stream()
                .filter(JavaClass::isTopLevelClass)
                .map(JavaClass::getSimpleName)
                .filter(name -> !name.equals("package-info")))
        .isNotEmpty()
        .doesNotHaveDuplicates();
  }
}
