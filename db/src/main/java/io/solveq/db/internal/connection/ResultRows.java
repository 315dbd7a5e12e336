package io.solveq.db.internal.connection;

import com.fasterxml.jackson.core.type.TypeReference;
import io.solveq.common.internal.Json;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.SequenceInputStream;
import java.io.UncheckedIOException;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.util.Enumeration;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.zip.Deflater;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import org.jspecify.annotations.Nullable;

/** Conversions between columns and Java values that JDBC leaves to us. */
public final class ResultRows {
  private ResultRows() {}

  public static Instant instant(ResultSet row, String column) throws SQLException {
    return row.getObject(column, OffsetDateTime.class).toInstant();
  }

  public static @Nullable Instant optionalInstant(ResultSet row, String column)
      throws SQLException {
    return row.getObject(column) == null ? null : instant(row, column);
  }

  public static <E extends Enum<E>> @Nullable E optionalEnum(
      ResultSet row, String column, Class<E> type) throws SQLException {
    String name = row.getString(column);
    return name == null ? null : Enum.valueOf(type, name.toUpperCase(Locale.ROOT));
  }

  public static <T> T json(ResultSet row, String column, TypeReference<T> type)
      throws SQLException {
    return Json.read(row.getString(column), type);
  }

  public static List<String> texts(ResultSet row, String column) throws SQLException {
    return List.of((String[]) row.getArray(column).getArray());
  }

  /** Postgres text cannot hold a NUL. */
  public static @Nullable String text(@Nullable Object value) {
    return value == null ? null : value.toString().replace('\0', '\uFFFD');
  }

  public static byte[] pack(Object value) {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try {
      Json.MAPPER.writeValue(gzip(packed), value);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return packed.toByteArray();
  }

  public static <T> T unpack(byte[] packed, Class<T> type) {
    try (InputStream in = new GZIPInputStream(new ByteArrayInputStream(packed), 8192)) {
      return Json.MAPPER.readValue(in, type);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Gzip at its fastest level: a user is waiting. */
  public static OutputStream gzip(OutputStream target) throws IOException {
    return new GZIPOutputStream(target, 8192) {
      {
        def.setLevel(Deflater.BEST_SPEED);
      }
    };
  }

  /** Content that lies in parts numbered from 0, each of which is fetched when it is reached. */
  public static InputStream joined(IntFunction<Optional<byte[]>> part) {
    Iterator<InputStream> parts =
        IntStream.iterate(0, number -> number + 1)
            .mapToObj(part)
            .takeWhile(Optional::isPresent)
            .<InputStream>map(found -> new ByteArrayInputStream(found.orElseThrow()))
            .iterator();
    return new SequenceInputStream(
        new Enumeration<>() {
          @Override
          public boolean hasMoreElements() {
            return parts.hasNext();
          }

          @Override
          public InputStream nextElement() {
            return parts.next();
          }
        });
  }

  public static String @Nullable [] array(@Nullable List<String> texts) {
    return texts == null ? null : texts.toArray(String[]::new);
  }
}
