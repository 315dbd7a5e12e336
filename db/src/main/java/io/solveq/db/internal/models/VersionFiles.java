package io.solveq.db.internal.models;

import static java.util.Objects.requireNonNullElse;

import io.solveq.common.internal.Json;
import io.solveq.common.internal.settings.WorkFolder;
import io.solveq.common.internal.versions.ModelFile;
import io.solveq.common.internal.versions.ModelSource;
import io.solveq.common.internal.versions.Sha256;
import io.solveq.common.internal.versions.UnusableVersion;
import io.solveq.db.internal.connection.Database;
import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;

/** Brings a version's files to this machine, for a solver process to load. */
public final class VersionFiles {
  /** A solver process takes a copy as it loads one, so this only saves fetching it again. */
  private static final Duration KEPT_IDLE = Duration.ofMinutes(10);

  private final Database database;
  private final TrustedJars trusted;
  private final Path folder;

  public VersionFiles(Database database, TrustedJars trusted, WorkFolder work) {
    this.database = database;
    this.trusted = trusted;
    this.folder = work.path().resolve("jars");
  }

  public ModelSource fetch(String tenant, String digest) {
    return fetch(new ModelVersions(database, tenant).get(digest));
  }

  /** Throws {@link UnusableVersion} if its files are not trusted, or are not what they were. */
  public ModelSource fetch(StoredVersion version) {
    List<ModelFile> files = new ArrayList<>();
    for (String hash : version.fileHashes()) {
      String name = version.fileNames().get(files.size());
      files.add(new ModelFile(name, hash, locate(version, name, hash)));
    }
    ModelSource source =
        new ModelSource(version.name(), files, version.isText() ? version.owner() : null);
    if (!source.digest().equals(version.digest())) {
      throw altered(version, "list of files");
    }
    return source;
  }

  private String locate(StoredVersion version, String name, String hash) {
    if (!trusted.includeStored() && !version.isText()) {
      return trusted
          .inFolder()
          .filter(jar -> jar.hash().equals(hash))
          .map(ModelFile::path)
          .findFirst()
          .orElseThrow(
              () ->
                  new UnusableVersion(
                      "Version %s of the model %s needs a build of %s that is not in the plugin folder, and SOLVEQ_TRUST_JARS is folder. The operator can put it in a folder within that one"
                          .formatted(version.inWords(), version.name(), name)));
    }
    try {
      // By owner too, so that no text can be taken for a jar or for another tenant's.
      Path file = folder.resolve(Sha256.of(Json.bytes(List.of(version.owner(), hash))));
      if (touch(file) || download(version, hash, file)) {
        return file.toString();
      }
      throw altered(version, name);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static UnusableVersion altered(StoredVersion version, String what) {
    return new UnusableVersion(
        "The stored %s of the model %s, version %s, does not match its digest, so it is not loaded. The operator can publish it again"
            .formatted(what, version.name(), version.inWords()));
  }

  private synchronized boolean touch(Path file) {
    return file.toFile().setLastModified(System.currentTimeMillis());
  }

  private boolean download(StoredVersion version, String hash, Path file) throws IOException {
    Path partial = Files.createTempFile(Files.createDirectories(folder), "partial-", "");
    try {
      try (OutputStream out = Files.newOutputStream(partial)) {
        if (!database
            .jdbi()
            .withHandle(handle -> StoredFiles.copy(handle, version.owner(), hash, out))) {
          return false;
        }
      }
      Files.move(partial, file, StandardCopyOption.ATOMIC_MOVE);
      return true;
    } finally {
      Files.deleteIfExists(partial);
    }
  }

  public synchronized void deleteUnused() {
    long oldest = System.currentTimeMillis() - KEPT_IDLE.toMillis();
    for (File file : requireNonNullElse(folder.toFile().listFiles(), new File[0])) {
      if (file.lastModified() < oldest) {
        WorkFolder.delete(file.toPath());
      }
    }
  }
}
