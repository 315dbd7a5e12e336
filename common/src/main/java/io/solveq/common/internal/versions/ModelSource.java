package io.solveq.common.internal.versions;

import io.solveq.common.internal.Json;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One version of a model. With no {@code tenant}, its files are the jar that holds it and then its
 * libraries, in the order of search. With one, they are that tenant's text, and are never loaded as
 * jars.
 */
public record ModelSource(String name, List<ModelFile> files, @Nullable String tenant) {
  /** As many of a digest's digits as people are shown, and the fewest that they may give. */
  public static final int SHORT_DIGEST = 8;

  /** What a model or a variant may be called. */
  public static final String NAME = "[a-z][a-z0-9_-]*";

  /** Of jars. */
  public ModelSource(String name, List<ModelFile> files) {
    this(name, files, null);
  }

  /** Jobs store it, so its recipe must never change. No two tenants' texts share one. */
  public String digest() {
    Stream<String> parts =
        tenant == null
            ? Stream.concat(Stream.of("jars", name), files.stream().map(ModelFile::hash))
            : Stream.concat(
                Stream.of("mathprog", tenant, name),
                files.stream().map(file -> file.hash() + " " + Json.write(file.name())));
    return Sha256.of(parts.collect(Collectors.joining("\n")).getBytes(StandardCharsets.UTF_8));
  }

  /** Of the file that holds the model itself. */
  public String ownHash() {
    return files.get(0).hash();
  }

  public static String shortened(String digest) {
    return digest.substring(0, SHORT_DIGEST);
  }
}
