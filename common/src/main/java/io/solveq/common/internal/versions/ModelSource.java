package io.solveq.common.internal.versions;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.Collectors;

/** One version of a model: the jar that holds it, and then its libraries in the order of search. */
public record ModelSource(String name, List<ModelFile> files) {
  /** As many of a digest's digits as people are shown, and the fewest that they may give. */
  public static final int SHORT_DIGEST = 8;

  /** Jobs store it, so its recipe must never change. */
  public String digest() {
    String hashes = files.stream().map(ModelFile::hash).collect(Collectors.joining("\n"));
    return Sha256.of(("jars\n" + name + "\n" + hashes).getBytes(StandardCharsets.UTF_8));
  }

  public static String shortened(String digest) {
    return digest.substring(0, SHORT_DIGEST);
  }
}
