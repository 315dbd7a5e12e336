package io.solveq.catalog.internal;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CatalogTest {
  @TempDir Path plugins;

  @Test
  void aMissingPluginFolderIsNamed() {
    assertThatThrownBy(() -> Catalog.load(List.of(plugins.resolve("typo"))))
        .hasMessageContaining("typo");
  }

  @Test
  void aBrokenJarIsNamedAndNotPassedOver() throws IOException {
    Files.writeString(plugins.resolve("cut.jar"), "PK");

    assertThatThrownBy(() -> Catalog.load(List.of(plugins)))
        .hasMessageEndingWith("cut.jar is not a readable jar");
  }

  @Test
  void aServiceEntryWithNoClassIsNamed() throws IOException {
    try (var jar = new ZipOutputStream(Files.newOutputStream(plugins.resolve("hollow.jar")))) {
      jar.putNextEntry(new ZipEntry("META-INF/services/io.solveq.modeling.Model"));
      jar.write("com.example.Missing".getBytes(StandardCharsets.UTF_8));
    }

    assertThatThrownBy(() -> Catalog.load(List.of(plugins)))
        .hasMessageContaining("com.example.Missing");
  }
}
