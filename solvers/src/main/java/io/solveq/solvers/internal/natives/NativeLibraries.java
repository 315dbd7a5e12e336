package io.solveq.solvers.internal.natives;

import com.sun.jna.FunctionMapper;
import com.sun.jna.Library;
import com.sun.jna.Native;
import com.sun.jna.NativeLibrary;
import com.sun.jna.Platform;
import com.sun.jna.Pointer;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Loads the solvers' native libraries, each on first use. */
public final class NativeLibraries {
  /** RTLD_LAZY without RTLD_GLOBAL, so that the libraries' symbols stay apart. */
  private static final int OPEN_FLAGS = 1;

  /** A process has one copy of each library, however many caches it is told of. */
  private static @Nullable Path folder;

  private static final Map<Class<?>, Library> BOUND = new ConcurrentHashMap<>();

  /** Held, since a library that is collected is also closed. */
  private static final List<Library> REPLACED = new ArrayList<>();

  private static boolean orToolsLoaded;
  private static boolean silenced;

  private final Path cache;

  public NativeLibraries(Path cache) {
    this.cache = cache;
  }

  /** Makes the Java API of OR-Tools usable. */
  public void loadOrTools() {
    synchronized (NativeLibraries.class) {
      if (!orToolsLoaded) {
        System.load(find("libjniortools.").toString());
        orToolsLoaded = true;
      }
    }
  }

  /** Binds a C API, whose functions are named as the interface's methods are, after a prefix. */
  public <T extends Library> T bind(String fileStart, String prefix, Class<T> api) {
    return bind(fileStart, null, (library, method) -> prefix + method.getName(), api);
  }

  /** As {@code names} maps the methods, and in the file {@code instead} if one is given. */
  public <T extends Library> T bind(
      String fileStart, @Nullable Path instead, FunctionMapper names, Class<T> api) {
    return api.cast(BOUND.computeIfAbsent(api, unused -> load(fileStart, instead, names, api)));
  }

  private <T extends Library> T load(
      String fileStart, @Nullable Path instead, FunctionMapper names, Class<T> api) {
    synchronized (NativeLibraries.class) {
      Path file = find(fileStart);
      process();
      Map<String, Object> options =
          Map.of(Library.OPTION_FUNCTION_MAPPER, names, Library.OPTION_OPEN_FLAGS, OPEN_FLAGS);
      // OR-Tools links to the first library of that name, which must be the one it was built with.
      T bundled = Native.load(file.toString(), api, options);
      if (instead == null) {
        return bundled;
      }
      REPLACED.add(bundled);
      return Native.load(instead.toAbsolutePath().toString(), api, options);
    }
  }

  /**
   * HiGHS has stray calls of printf, which would end up in the output of a command. Java writes to
   * the descriptor and not through C's stream, so only that stream is pointed elsewhere.
   */
  private static void silenceStandardOutput() {
    if (!silenced) {
      NativeLibrary process = NativeLibrary.getProcess();
      Pointer nowhere = process.getFunction("fopen").invokePointer(new Object[] {"/dev/null", "w"});
      if (nowhere != null) {
        process
            .getGlobalVariableAddress(Platform.isMac() ? "__stdoutp" : "stdout")
            .setPointer(0, nowhere);
      }
      silenced = true;
    }
  }

  /** The C library's functions, once JNA is ready. */
  public NativeLibrary process() {
    synchronized (NativeLibraries.class) {
      // JNA unpacks a library of its own, and the temporary folder may forbid running code.
      if (!silenced && Files.isWritable(folder())) {
        System.getProperties().putIfAbsent("jna.tmpdir", folder().toString());
      }
      silenceStandardOutput();
      return NativeLibrary.getProcess();
    }
  }

  /** Where the libraries are unpacked. No other user can write there. */
  public Path folder() {
    synchronized (NativeLibraries.class) {
      try {
        folder = folder == null ? NativeCache.unpacked(cache.toAbsolutePath()) : folder;
        return folder;
      } catch (IOException e) {
        throw cannotUnpack(e);
      }
    }
  }

  private Path find(String fileStart) {
    try (Stream<Path> files = Files.list(folder())) {
      return files
          .filter(file -> file.getFileName().toString().startsWith(fileStart))
          .findFirst()
          .orElseThrow(() -> new IOException("no file is named " + fileStart + "*"));
    } catch (IOException e) {
      throw cannotUnpack(e);
    }
  }

  private UncheckedIOException cannotUnpack(IOException e) {
    return new UncheckedIOException(
        "cannot unpack the native solvers into " + cache + ": " + e.getMessage(), e);
  }
}
