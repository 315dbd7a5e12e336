package io.solveq.e2e.compat;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import io.solveq.e2e.support.TestStack;
import java.io.IOException;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Holds the public classes to each release's record. -Dcompat.record=true writes this one's. */
class PublicApiTest {
  private static final String TO_IMPLEMENT = "implementers write: ";

  @Test
  void aProgramWrittenAgainstTheRecordStillCompilesAndLinks() throws IOException {
    Set<String> current = new TreeSet<>();
    for (JavaClass imported :
        new ClassFileImporter()
            .importPaths(
                Stream.of("kit", "modeling", "common", "client")
                    .map(module -> TestStack.CHECKOUT.resolve(module + "/target/classes"))
                    .toList())) {
      if (!imported.getPackageName().contains(".internal") && isVisible(imported.reflect())) {
        describe(imported.reflect())
            .map(
                line ->
                    line.replaceAll("\\bjava\\.(lang|util)\\.|io\\.solveq\\.(?=\\w+\\.[A-Z])", ""))
            .forEach(current::add);
      }
    }
    if (Boolean.getBoolean("compat.record")) {
      Files.write(
          ReleaseRecords.ofThisRelease("public-api", "txt"),
          current,
          StandardOpenOption.CREATE_NEW);
    }

    for (Path release : ReleaseRecords.recorded("public-api")) {
      List<String> recorded = Files.readAllLines(release);
      assertThat(current)
          .as("nothing in %s may be removed or changed", release)
          .containsAll(recorded);
      assertThat(current)
          .filteredOn(
              line ->
                  line.contains(TO_IMPLEMENT)
                      && recorded.contains(line.substring(0, line.indexOf(' '))))
          .as("an interface that users implement may gain only default methods")
          .allMatch(recorded::contains);
    }
  }

  private static boolean isVisible(Class<?> type) {
    return type == null
        || (Modifier.isPublic(type.getModifiers()) && isVisible(type.getEnclosingClass()));
  }

  private static Stream<String> describe(Class<?> type) {
    Stream<String> parents =
        Stream.concat(
                Stream.ofNullable(type.getGenericSuperclass()),
                Stream.of(type.getGenericInterfaces()))
            .map(parent -> "is " + parent.getTypeName())
            .filter(line -> !line.contains(".internal.") && !line.endsWith(".Object"));
    Stream<String> members =
        Stream.<Member[]>of(
                type.getDeclaredFields(), type.getDeclaredConstructors(), type.getDeclaredMethods())
            .flatMap(Stream::of)
            .filter(
                member ->
                    Modifier.isPublic(member.getModifiers())
                        && !member.isSynthetic()
                        && !Set.of("equals", "hashCode", "toString").contains(member.getName()))
            .flatMap(member -> describe(type, member));
    return Stream.concat(
        Stream.of(type.getName()),
        Stream.concat(parents, members).map(line -> type.getName() + " " + line));
  }

  private static Stream<String> describe(Class<?> type, Member member) {
    String modifier = Modifier.isStatic(member.getModifiers()) ? "static " : "";
    if (member instanceof Field field) {
      return Stream.of(modifier + field.getName() + ": " + field.getGenericType().getTypeName());
    }
    String parameters =
        Stream.of(((java.lang.reflect.Executable) member).getGenericParameterTypes())
            .map(java.lang.reflect.Type::getTypeName)
            .collect(Collectors.joining(", ", "(", ")"));
    if (member instanceof Constructor<?>) {
      // A wire record gains a component whenever the JSON gains a field, so its constructor is not
      // promised.
      return type.isRecord() && type.getPackageName().equals("io.solveq.common")
          ? Stream.empty()
          : Stream.of("new" + parameters);
    }
    String signature =
        modifier
            + member.getName()
            + parameters
            + ": "
            + ((Method) member).getGenericReturnType().getTypeName();
    boolean implemented =
        Modifier.isAbstract(member.getModifiers())
            && Set.of("Model", "Variant", "Part", "Fragment", "Validated")
                .contains(type.getSimpleName());
    return implemented
        ? Stream.of(signature, TO_IMPLEMENT + member.getName())
        : Stream.of(signature);
  }
}
