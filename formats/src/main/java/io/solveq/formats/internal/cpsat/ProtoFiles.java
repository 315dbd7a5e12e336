package io.solveq.formats.internal.cpsat;

import com.google.ortools.sat.CpModelProto;
import com.google.protobuf.InvalidProtocolBufferException;
import com.google.protobuf.TextFormat;
import io.solveq.formats.internal.files.InputFile;
import io.solveq.formats.internal.files.Limits;
import io.solveq.formats.internal.files.Refusals;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.apache.commons.io.function.Uncheck;

/** Reads a CpModelProto in either of its encodings. */
final class ProtoFiles {
  /** Parsed, a binary file takes several times the memory of a text file of its size. */
  private static final int BINARY_DENSITY = 4;

  private ProtoFiles() {}

  static CpModelProto read(InputFile file, Consumer<String> warnings) {
    file.requireDocumentSize();
    return Uncheck.get(() -> isText(file) ? readText(file, warnings) : readBinary(file));
  }

  /** The tag of a variable is a control character, which text does not have. */
  private static boolean isText(InputFile file) {
    return !CpSatFormat.isBinary(file.head(256))
        && file.opening(1 << 14).chars().allMatch(c -> c >= ' ' || Character.isWhitespace(c));
  }

  private static CpModelProto readText(InputFile file, Consumer<String> warnings)
      throws IOException {
    CpModelProto.Builder model = CpModelProto.newBuilder();
    TextFormat.Parser parser =
        TextFormat.Parser.newBuilder()
            .setSingularOverwritePolicy(
                TextFormat.Parser.SingularOverwritePolicy.FORBID_SINGULAR_OVERWRITES)
            .setRecursionLimit(file.limits().nesting())
            .build();
    try (Reader text = file.text(warnings)) {
      parser.merge(text, model);
      return model.build();
    } catch (TextFormat.ParseException e) {
      String cause =
          String.valueOf(e.getMessage()).lines().limit(2).collect(Collectors.joining(" "));
      String detail = "this is not the text of a CpModelProto: %.300s".formatted(cause);
      throw Refusals.unparseable(
          file.name(), Math.max(1, e.getLine()), Math.max(1, e.getColumn()), detail);
    }
  }

  private static CpModelProto readBinary(InputFile file) throws IOException {
    long limit = file.limits().documentBytes() / BINARY_DENSITY;
    if (file.size() > limit) {
      throw Limits.exceeded(file.name(), limit / Limits.MEGABYTE, "MB in binary", "DOCUMENT_MB");
    }
    try (InputStream in = file.source().open()) {
      return CpModelProto.parseFrom(in);
    } catch (InvalidProtocolBufferException e) {
      throw Refusals.unparseable(
          file.name(), "this is not a binary CpModelProto, or it is cut short. Export it again.");
    }
  }
}
