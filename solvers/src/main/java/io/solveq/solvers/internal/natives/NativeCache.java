package io.solveq.solvers.internal.natives;

import com.sun.jna.Platform;
import io.solveq.common.internal.pipe.Folders;
import java.io.IOException;
import java.io.InputStream;
import java.net.JarURLConnection;
import java.net.URL;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributes;
import java.nio.file.attribute.PosixFilePermission;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;

/** Unpacks this platform's OR-Tools jar once, for all the processes that share a cache. */
final class NativeCache {
  private static final String PLATFORM = "ortools-" + Platform.RESOURCE_PREFIX;

  private NativeCache() {}

  /** The folder that holds the libraries. Its name follows from their content. */
  static Path unpacked(Path cache) throws IOException {
    try (JarFile jar = openJar()) {
      List<JarEntry> libraries =
          jar.stream()
              .filter(entry -> !entry.isDirectory() && entry.getName().startsWith(PLATFORM + "/"))
              .toList();
      long content = libraries.stream().mapToLong(JarEntry::getCrc).reduce(0, (a, b) -> 31 * a + b);
      Path folder = cache.resolve(PLATFORM + "-" + Long.toHexString(content));
      if (!isComplete(folder, libraries)) {
        unpack(jar, libraries, cache, folder);
      }
      requireTrusted(folder);
      return folder;
    }
  }

  private static JarFile openJar() throws IOException {
    String library = PLATFORM + "/" + System.mapLibraryName("jniortools");
    URL url = NativeCache.class.getClassLoader().getResource(library);
    if (url == null || !(url.openConnection() instanceof JarURLConnection connection)) {
      throw new IOException(
          "the class path has no " + PLATFORM + " jar. Build Solveq on this kind of machine");
    }
    connection.setUseCaches(false);
    return connection.getJarFile();
  }

  private static boolean isComplete(Path folder, List<JarEntry> libraries) {
    return libraries.stream()
        .allMatch(entry -> target(folder, entry).toFile().length() == entry.getSize());
  }

  /** A folder appears whole or not at all, and what a crashed process left is cleared away. */
  private static void unpack(JarFile jar, List<JarEntry> libraries, Path cache, Path folder)
      throws IOException {
    Files.createDirectories(cache);
    try (FileChannel lock =
        FileChannel.open(
            cache.resolve("unpack.lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
      lock.lock();
      if (isComplete(folder, libraries)) {
        return;
      }
      Path partial = cache.resolve("unpacking");
      Folders.delete(partial);
      Folders.delete(folder);
      Files.createDirectory(
          partial,
          PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rwxr-xr-x")));
      for (JarEntry entry : libraries) {
        try (InputStream content = jar.getInputStream(entry)) {
          Files.copy(content, target(partial, entry));
        }
      }
      Files.move(partial, folder, StandardCopyOption.ATOMIC_MOVE);
    }
  }

  private static Path target(Path folder, JarEntry entry) {
    return folder.resolve(entry.getName().substring(entry.getName().lastIndexOf('/') + 1));
  }

  /** We run what is in the folder, so no other user may have put it there. */
  private static void requireTrusted(Path folder) throws IOException {
    PosixFileAttributes attributes = Files.readAttributes(folder, PosixFileAttributes.class);
    long owner = ((Number) Files.getAttribute(folder, "unix:uid")).longValue();
    boolean ours = owner == 0 || owner == ownUserId();
    if (!ours || attributes.permissions().contains(PosixFilePermission.OTHERS_WRITE)) {
      throw new IOException(
          "another user can write to " + folder + ". Set SOLVEQ_NATIVE_DIR to a private folder");
    }
  }

  /** A container's user may have no name, so the owner of a new file is the one sure source. */
  private static long ownUserId() throws IOException {
    Path probe = Files.createTempFile("solveq-owner", null);
    try {
      return ((Number) Files.getAttribute(probe, "unix:uid")).longValue();
    } finally {
      Files.delete(probe);
    }
  }
}
