package io.solveq.solvers.internal.natives;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class NativeCacheTest {
  @TempDir Path cache;

  @Test
  void unpacksOnceRepairsDamageAndDistrustsAnOpenFolder() throws IOException {
    Files.writeString(
        Files.createDirectory(cache.resolve("unpacking")).resolve("left by a crash"), "x");
    Path folder = NativeCache.unpacked(cache);
    Path library = folder.resolve(System.mapLibraryName("jniortools"));
    long size = Files.size(library);
    Path marker = Files.createFile(folder.resolve("marker"));
    assertThat(cache.resolve("unpacking")).doesNotExist();

    assertThat(NativeCache.unpacked(cache)).isEqualTo(folder);
    assertThat(marker).exists();

    Files.write(library, new byte[10]);
    NativeCache.unpacked(cache);
    assertThat(library).hasSize(size);

    Files.setPosixFilePermissions(folder, PosixFilePermissions.fromString("rwxrwxrwx"));
    assertThatThrownBy(() -> NativeCache.unpacked(cache))
        .hasMessageContaining("another user can write");
  }
}
