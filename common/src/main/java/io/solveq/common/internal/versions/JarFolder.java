package io.solveq.common.internal.versions;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The jars in a folder. Each is hashed again only when it has changed. */
public final class JarFolder {
  /** Begins each line about the plugin folder in the API's log, so that {@code up} can show it. */
  public static final String NEWS = "Plugins: ";

  /** What changes when a file is written or replaced. */
  public record Stamp(Path file, long size, Instant modified, @Nullable Object inode) {}

  private final Path folder;
  private final int depth;
  private Map<Stamp, ModelFile> hashed = Map.of();

  /** With a {@code depth} of 1, no folder within it is looked at. */
  public JarFolder(Path folder, int depth) {
    this.folder = folder;
    this.depth = depth;
  }

  /** In order of path. None while a build tool removes the folder or its files. */
  public List<Stamp> stamps() {
    try (Stream<Path> files = Files.walk(folder, depth, FileVisitOption.FOLLOW_LINKS)) {
      List<Stamp> stamps = new ArrayList<>();
      for (Path file : files.filter(JarFolder::isJar).sorted().toList()) {
        BasicFileAttributes now = Files.readAttributes(file, BasicFileAttributes.class);
        stamps.add(new Stamp(file, now.size(), now.lastModifiedTime().toInstant(), now.fileKey()));
      }
      return stamps;
    } catch (IOException | UncheckedIOException e) {
      if (e instanceof NoSuchFileException || e.getCause() instanceof NoSuchFileException) {
        return List.of();
      }
      throw new UnusableVersion("The plugin folder cannot be read: " + e);
    }
  }

  private static boolean isJar(Path file) {
    return String.valueOf(file.getFileName()).matches("[^.].*\\.jar") && Files.isRegularFile(file);
  }

  public synchronized List<ModelFile> jars() {
    Map<Stamp, ModelFile> now = new LinkedHashMap<>();
    for (Stamp stamp : stamps()) {
      ModelFile known = hashed.get(stamp);
      now.put(stamp, known != null ? known : ModelFile.of(stamp.file()));
    }
    hashed = now;
    return List.copyOf(now.values());
  }
}
