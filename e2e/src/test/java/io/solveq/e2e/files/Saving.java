package io.solveq.e2e.files;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import io.solveq.e2e.support.Http;
import io.solveq.formats.internal.encoding.Encoding;
import io.solveq.formats.internal.tables.Tables;
import io.solveq.modeling.Table;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.time.OffsetDateTime;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** The ways in which people and their programs save an instance. */
enum Saving {
  JSON_WITH_A_MARK,
  YAML_IN_UTF_16,
  PLAIN_CSV,
  GERMAN_EXCEL_CSV,
  AMERICAN_EXCEL_CSV,
  UNICODE_TEXT_WITH_TITLES,
  ZIP_OF_CSV_WITH_NOTES;

  private static final String MARK = "\uFEFF";

  /** Whether a number may have two readings, so that a refusal is a right answer too. */
  boolean groupsThousands() {
    return this == GERMAN_EXCEL_CSV || this == AMERICAN_EXCEL_CSV;
  }

  Http.Upload[] save(JsonNode schema, JsonNode instance) throws IOException {
    if (this == JSON_WITH_A_MARK) {
      return new Http.Upload[] {Http.Upload.of("data.json", MARK + instance.toPrettyString())};
    }
    if (this == YAML_IN_UTF_16) {
      byte[] yaml = new YAMLMapper().writeValueAsString(instance).getBytes(StandardCharsets.UTF_16);
      return new Http.Upload[] {new Http.Upload("data", yaml)};
    }
    Http.Upload[] files =
        Tables.sheets(schema, instance).stream().map(this::csv).toArray(Http.Upload[]::new);
    return this == ZIP_OF_CSV_WITH_NOTES ? new Http.Upload[] {zip(files)} : files;
  }

  private Http.Upload csv(Table sheet) {
    boolean loud = this == UNICODE_TEXT_WITH_TITLES;
    StringBuilder text =
        new StringBuilder(loud ? "Our figures\r\n\r\n" : this == AMERICAN_EXCEL_CSV ? MARK : "");
    Stream<String> header =
        sheet.header().stream()
            .map(h -> loud ? " " + h.toUpperCase(Locale.ROOT).replace('_', ' ') + " " : h);
    text.append(line(header, "notes"));
    for (List<Object> row : sheet.rows()) {
      text.append(line(row.stream().map(this::cell), "checked")).append(loud ? "\t\r\n" : "");
    }
    Charset charset =
        loud
            ? StandardCharsets.UTF_16
            : this == GERMAN_EXCEL_CSV ? Encoding.WINDOWS : StandardCharsets.UTF_8;
    return new Http.Upload(
        sheet.name() + (loud ? ".txt" : ".csv"), text.toString().getBytes(charset));
  }

  private String line(Stream<String> cells, String note) {
    String separator =
        this == GERMAN_EXCEL_CSV ? ";" : this == UNICODE_TEXT_WITH_TITLES ? "\t" : ",";
    return Stream.concat(cells, this == ZIP_OF_CSV_WITH_NOTES ? Stream.of(note) : Stream.empty())
        .map(
            cell ->
                cell.contains(separator) || cell.contains("\"")
                    ? '"' + cell.replace("\"", "\"\"") + '"'
                    : cell)
        .collect(Collectors.joining(separator, "", "\r\n"));
  }

  private String cell(Object value) {
    boolean german = this == GERMAN_EXCEL_CSV;
    if (groupsThousands() && value instanceof Number number) {
      DecimalFormatSymbols symbols = new DecimalFormatSymbols(german ? Locale.GERMANY : Locale.US);
      return new DecimalFormat("#,##0.###############", symbols).format(number);
    }
    String text = Objects.toString(value, "");
    if (groupsThousands() && text.matches("\\d{4}-\\d\\d-\\d\\dT.*Z")) {
      String pattern = german ? "dd.MM.yyyy HH:mm" : "MMM d, yyyy h:mm a";
      return OffsetDateTime.parse(text).format(DateTimeFormatter.ofPattern(pattern, Locale.US));
    }
    return text;
  }

  private static Http.Upload zip(Http.Upload[] files) throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (ZipOutputStream out = new ZipOutputStream(packed)) {
      for (Http.Upload file : files) {
        out.putNextEntry(new ZipEntry("export/" + file.name()));
        out.write(file.content());
      }
    }
    return new Http.Upload("export.zip", packed.toByteArray());
  }
}
