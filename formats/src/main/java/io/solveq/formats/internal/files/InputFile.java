package io.solveq.formats.internal.files;

import static java.util.Objects.requireNonNull;

import io.solveq.common.internal.InstanceFiles;
import io.solveq.common.internal.input.BadInput;
import io.solveq.common.internal.pipe.JobSpec;
import io.solveq.formats.internal.encoding.Encoding;
import io.solveq.formats.internal.encoding.EncodingNames;
import io.solveq.modeling.FileType;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.io.function.IOFunction;
import org.apache.commons.io.function.Uncheck;
import org.jspecify.annotations.Nullable;

/**
 * One file of an instance. An inline instance is the file {@link #INLINE}.
 *
 * @param encoding of its text, as {@link EncodingNames#canonical} spells it; null to detect it
 * @param type null until it has been identified
 */
public record InputFile(
    String name,
    long size,
    Source source,
    @Nullable String encoding,
    Limits limits,
    @Nullable FileType type) {
  public static final String INLINE = "instance.json";

  public InputFile(String name, long size, Source source) {
    this(name, size, source, null, Limits.CONFIGURED, null);
  }

  /** Opens the content from its start, any number of times. */
  @FunctionalInterface
  public interface Source {
    InputStream open() throws IOException;
  }

  public static InputFile of(String name, byte[] content) {
    return new InputFile(name, content.length, () -> new ByteArrayInputStream(content));
  }

  public static InputFile of(String name, Path path) {
    return new InputFile(name, Uncheck.apply(Files::size, path), () -> Files.newInputStream(path));
  }

  public static InputFile of(JobSpec.PipedFile file) {
    return file.content() != null
        ? of(file.name(), file.content())
        : of(file.name(), Path.of(requireNonNull(file.path())));
  }

  /** For a solver process. Large ones are copied below {@code folder}, which the caller removes. */
  public static List<JobSpec.PipedFile> piped(List<InputFile> files, Path folder) {
    List<JobSpec.PipedFile> piped = new ArrayList<>();
    for (InputFile file : files) {
      if (file.size() <= Limits.MEGABYTE) {
        piped.add(new JobSpec.PipedFile(file.name(), file.read(InputStream::readAllBytes), null));
      } else {
        Path copy =
            Uncheck.get(() -> Files.createDirectories(folder)).resolve("file-" + piped.size());
        file.read(in -> Files.copy(in, copy));
        piped.add(new JobSpec.PipedFile(file.name(), null, copy.toString()));
      }
    }
    return piped;
  }

  /**
   * This file, to be read in its job's encoding, as is whatever is unpacked from it. Only a
   * byte-order mark overrides it. Null leaves the encoding to be detected.
   *
   * @throws BadInput if no encoding has this name
   */
  public InputFile withEncoding(@Nullable String ofJob) {
    String named = InstanceFiles.encoding(name, ofJob);
    return new InputFile(
        name, size, source, named == null ? null : EncodingNames.canonical(named), limits, null);
  }

  /** Passes the content to {@code reader}, and closes it afterwards. */
  public <T> T read(IOFunction<InputStream, T> reader) {
    try (InputStream in = source.open()) {
      return reader.apply(in);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public InputFile withLimits(Limits limits) {
    return new InputFile(name, size, source, encoding, limits, type);
  }

  InputFile withType(FileType type) {
    return new InputFile(name, size, source, encoding, limits, type);
  }

  /** A file that was unpacked from this one. */
  InputFile member(String name, long size, Source source) {
    return new InputFile(name, size, source, encoding, limits, null);
  }

  public boolean is(FileType other) {
    return type != null && type.name().equals(other.name());
  }

  /** Refuses a file that is too large to hold in memory whole. */
  public void requireDocumentSize() {
    limits.checkDocumentSize(name, size);
  }

  /** Whether a job of release 0.1.0 stored it, so that it must give the names that it gave then. */
  public boolean isReadAsFirstRelease() {
    return InstanceFiles.FIRST_RELEASE_ENCODING.equals(encoding);
  }

  /** Refuses any other number of files than one. */
  public static InputFile single(List<InputFile> unpacked, String expected) {
    if (unpacked.size() != 1) {
      List<String> names = unpacked.stream().map(InputFile::name).toList();
      String detail = "send one " + expected + ", but there are " + names.size() + ": " + names;
      throw BadInput.invalid("/instance", detail);
    }
    return unpacked.get(0);
  }

  /** The text, in the encoding that {@link Encoding#detect} finds. */
  public Reader text(Consumer<String> warnings) {
    return Uncheck.apply(Encoding.detect(this, warnings)::reader, this);
  }

  /** Up to {@code length} characters from the start, to tell a file's kind by. */
  public String opening(int length) {
    return Encoding.declared(this).opening(this, length);
  }

  public byte[] head(int length) {
    return read(in -> in.readNBytes(length));
  }

  /** In lower case and without the dot; empty if there is none. */
  public String extension() {
    int dot = name.lastIndexOf('.');
    return dot < 0 ? "" : name.substring(dot + 1).toLowerCase(Locale.ROOT);
  }

  public ZipFile openAsZip() throws IOException {
    return ZipChannel.open(this);
  }

  public boolean isZip() {
    return HexFormat.of().formatHex(head(4)).matches("504b(0304|0506)");
  }
}
