package io.solveq.formats.internal.sol;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.core.JsonProcessingException;
import io.solveq.common.internal.Json;
import io.solveq.common.internal.input.BadInput;
import io.solveq.formats.internal.algebraic.ExportNames;
import io.solveq.formats.internal.algebraic.Numbers;
import io.solveq.formats.internal.files.InputFile;
import io.solveq.formats.internal.files.Limits;
import io.solveq.formats.internal.files.Refusals;
import io.solveq.formats.internal.files.SafeXml;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;

/** Reads the solution files of the common solvers. */
final class SolReader {

  private static final Pattern RENAMING =
      Pattern.compile(
          "# (" + ExportNames.RENAMED + "|" + ExportNames.CONTINUED + ")(\\S+) (\".*\")",
          Pattern.DOTALL);
  private static final Pattern SCIP_OR_MIPLIB_HEADER =
      Pattern.compile("(solution status:|objective value:|=obj=)\\s.*");
  private static final Pattern CBC_HEADER = Pattern.compile(".* - objective value .*");

  private final String file;
  private final Limits limits;
  private final Map<String, Double> values = new LinkedHashMap<>();
  private final Map<String, StringBuilder> trueNames = new HashMap<>();
  private int line;

  private SolReader(InputFile file) {
    this.file = file.name();
    this.limits = file.limits();
  }

  static Map<String, Double> read(InputFile file) {
    file.requireDocumentSize();
    SolReader reader = new SolReader(file);
    String opening = file.opening(1 << 10).strip();
    // A name that is decoded wrongly matches no variable, and is reported as such.
    try (BufferedReader text = new BufferedReader(file.text(warning -> {}))) {
      if (opening.startsWith("<?xml") || opening.startsWith("<CPLEXSolution")) {
        reader.readCplex(text);
      } else if (opening.startsWith("Model status")) {
        reader.readHighs(text);
      } else {
        reader.readLines(text);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    if (reader.values.isEmpty() && !opening.contains("objective value")) {
      throw Refusals.invalid(
          file.name(), "it has no values. Write a name and a value on each line.");
    }
    return reader.values;
  }

  private void readLines(BufferedReader text) throws IOException {
    boolean cbc = false;
    for (String row = next(text); row != null; row = next(text)) {
      if (row.startsWith("#")) {
        noteRenaming(row);
      } else if (line == 1 && CBC_HEADER.matcher(row).matches()) {
        cbc = true;
      } else if (cbc && !row.isEmpty()) {
        String[] fields = row.replaceFirst("^\\*\\*\\s*", "").split("\\s+", -1);
        if (fields.length != 4) {
          throw refuse(Refusals.quote(row) + " should read: index, name, value, cost.");
        }
        put(fields[1], fields[2]);
      } else if (!row.isEmpty() && !SCIP_OR_MIPLIB_HEADER.matcher(row).matches()) {
        int cost = row.lastIndexOf("(obj:");
        boolean scip = cost > 0 && row.endsWith(")");
        readPair(scip ? row.substring(0, cost).strip() : row);
      }
    }
  }

  /** The primal values come first, under "# Columns"; rows and duals follow. */
  private void readHighs(BufferedReader text) throws IOException {
    String row = next(text);
    while (row != null && !row.startsWith("# Columns")) {
      row = row.startsWith("# Dual") ? null : next(text);
    }
    boolean sparse = row != null && row.startsWith("# Columns -");
    row = row == null ? null : next(text);
    for (; row != null && !row.isEmpty() && !row.startsWith("# "); row = next(text)) {
      readPair(sparse ? row.substring(0, Math.max(0, row.lastIndexOf(' '))) : row);
    }
  }

  private void readCplex(Reader text) {
    try {
      XMLStreamReader xml = SafeXml.factory().createXMLStreamReader(text);
      while (xml.hasNext()) {
        xml.next();
        line = Math.max(1, xml.getLocation().getLineNumber());
        if (xml.isEndElement() && xml.getLocalName().equals("variables")) {
          return;
        }
        if (xml.isStartElement() && xml.getLocalName().equals("variable")) {
          put(
              requireNonNullElse(xml.getAttributeValue(null, "name"), ""),
              requireNonNullElse(xml.getAttributeValue(null, "value"), ""));
        }
      }
    } catch (XMLStreamException e) {
      throw refuse("this is not the XML of a CPLEX solution: " + e.getMessage());
    }
  }

  private void readPair(String row) {
    int gap = Math.max(row.lastIndexOf(' '), row.lastIndexOf('\t'));
    if (gap < 0) {
      throw refuse(Refusals.quote(row) + " should read: name, value.");
    }
    put(row.substring(0, gap).strip(), row.substring(gap + 1));
  }

  private void put(String written, String number) {
    double value = Numbers.parse(number);
    if (!Double.isFinite(value)) {
      throw refuse(Refusals.quote(number) + " is not a number like 1234.5 or 1e-3.");
    }
    StringBuilder renamed = trueNames.get(written);
    String name = renamed == null ? written : renamed.toString();
    if (values.put(name, value) != null) {
      throw refuse(Refusals.quote(name) + " has two values. Keep one of them.");
    }
    if (values.size() > limits.values() / 2) {
      throw Limits.exceeded(file, limits.values(), "names and values", "VALUES");
    }
  }

  private void noteRenaming(String comment) {
    Matcher renaming = RENAMING.matcher(comment);
    if (renaming.matches()) {
      try {
        String piece = Json.MAPPER.readValue(renaming.group(3), String.class);
        trueNames.computeIfAbsent(renaming.group(2), unused -> new StringBuilder()).append(piece);
      } catch (JsonProcessingException e) {
        throw refuse("the name in this comment is not a JSON string.");
      }
    }
  }

  private @Nullable String next(BufferedReader text) throws IOException {
    line++;
    String row = text.readLine();
    return row == null ? null : row.strip();
  }

  private BadInput refuse(String detail) {
    return Refusals.unparseable(file, Math.max(1, line), 1, detail);
  }
}
