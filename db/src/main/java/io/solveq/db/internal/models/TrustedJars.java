package io.solveq.db.internal.models;

import io.solveq.common.internal.settings.Setting;
import io.solveq.common.internal.settings.Settings;
import io.solveq.common.internal.versions.JarFolder;
import io.solveq.common.internal.versions.ModelFile;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Which jars a process may load: all that are stored, or only those of its plugin folder. */
public final class TrustedJars {
  /** Earlier versions may lie in folders within the plugin folder, where nothing is published. */
  private static final int DEPTH = 3;

  private final boolean all;
  private final Optional<JarFolder> folder;

  public TrustedJars(Settings settings) {
    all = settings.choice(Setting.TRUST_JARS, "database", "folder").equals("database");
    folder = all ? Optional.empty() : settings.plugins().map(path -> new JarFolder(path, DEPTH));
  }

  /** SQL: whether a row of model_versions may be loaded by a process with these {@link #hashes}. */
  public static String allow(String version, String hashes) {
    return "(%2$s is null or %1$s.owner <> '*' or %1$s.file_hashes <@ %2$s)"
        .formatted(version, hashes);
  }

  /** SQL: the same, for the version of a row of jobs that has one. */
  public static String allowJob(String job, String hashes) {
    return "(%s is null or exists (select from model_versions v where v.digest = %s.model_digest and %s))"
        .formatted(hashes, job, allow("v", hashes));
  }

  /** Null stands for all. */
  public @Nullable List<String> hashes() {
    return all ? null : inFolder().map(ModelFile::hash).toList();
  }

  boolean includeStored() {
    return all;
  }

  Stream<ModelFile> inFolder() {
    return folder.stream().flatMap(jars -> jars.jars().stream());
  }
}
