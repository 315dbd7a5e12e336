package io.solveq.solvers.internal.highs;

import io.solveq.common.internal.settings.Setting;
import io.solveq.solvers.internal.natives.NativeLibraries;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Which HiGHS is used: the one inside OR-Tools, or the operator's own. */
public final class HighsLibrary {
  /** The first release with every function of {@link HighsApi}. */
  private static final int OLDEST_MINOR = 12;

  private static final @Nullable Path OWN =
      Optional.ofNullable(System.getenv(Setting.HIGHS_LIBRARY.variable()))
          .filter(file -> !file.isBlank())
          .map(Path::of)
          .orElse(null);

  private HighsLibrary() {}

  static HighsApi bind(NativeLibraries libraries) {
    return libraries.bind(
        "libhighs.", OWN, (library, method) -> "Highs_" + method.getName(), HighsApi.class);
  }

  /**
   * Loads the operator's copy, if there is one, so that a wrong setting shows before any job.
   *
   * @throws IllegalArgumentException with the reason why it cannot be used
   */
  public static void requireUsable(NativeLibraries libraries) {
    String fault = OWN == null ? null : fault(OWN, libraries);
    if (fault != null) {
      throw new IllegalArgumentException(
          "%s is \"%s\", which %s. Give the path of a libhighs of version 1.%s or later, or leave it unset."
              .formatted(Setting.HIGHS_LIBRARY.variable(), OWN, fault, OLDEST_MINOR));
    }
  }

  private static @Nullable String fault(Path file, NativeLibraries libraries) {
    if (!Files.isRegularFile(file)) {
      return "is not a file";
    }
    try {
      HighsApi api = bind(libraries);
      if (api.versionMajor() != 1 || api.versionMinor() < OLDEST_MINOR) {
        return "is HiGHS " + api.version();
      }
      return api.getSizeofHighsInt(null) == Integer.BYTES ? null : "was built with 64-bit indices";
    } catch (UnsatisfiedLinkError e) {
      return "is not a library with the C interface of HiGHS (%s)"
          .formatted(
              String.valueOf(e.getMessage()).lines().limit(2).collect(Collectors.joining(" ")));
    }
  }
}
