package io.solveq.formats.internal.tables;

import static io.solveq.formats.internal.tables.TablesTest.json;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.solveq.common.Fault;
import io.solveq.common.internal.InstanceFiles;
import io.solveq.common.internal.input.BadInput;
import io.solveq.formats.internal.files.Archives;
import io.solveq.formats.internal.files.InputFile;
import io.solveq.modeling.internal.binding.RecordBinder;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.LocalDateTime;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class WorkbooksTest {
  private static InputFile workbook(Consumer<Workbook> content) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try (Workbook book = new Workbook(out, "test", "1.0")) {
      content.accept(book);
    }
    return InputFile.of("plan.xlsx", out.toByteArray());
  }

  @Test
  void aFaultOfTheModelsOwnRulesLeadsBackToItsSheetRowAndColumn() throws IOException {
    TableInstance tables =
        Plan.read(
            List.of(
                workbook(
                    book -> {
                      Worksheet sheet = book.newWorksheet("Weights");
                      sheet.value(2, 1, "weight");
                      sheet.value(3, 1, 1);
                      sheet.value(4, 1, 2.5);
                    })));
    assertThatThrownBy(() -> RecordBinder.bind(tables.instance(), Plan.class, "/instance"))
        .isInstanceOfSatisfying(
            BadInput.class,
            e ->
                assertThat(tables.locate(e).faults().get(0))
                    .extracting(Fault::file, Fault::sheet, Fault::line, Fault::column)
                    .containsExactly("plan.xlsx", "Weights", 5, 2));
  }

  @Test
  void aWorkbooksDatesAreDatesAndNeverNumbers() throws IOException {
    Function<String, Consumer<Workbook>> dated =
        name ->
            book -> {
              Worksheet sheet = book.newWorksheet("settings");
              sheet.value(0, 0, name);
              sheet.value(0, 1, LocalDateTime.of(2026, 5, 1, 6, 0));
              sheet.style(0, 1).format("dd/mm/yyyy hh:mm").set();
            };
    assertThat(json(Plan.read(List.of(workbook(dated.apply("start"))))))
        .isEqualTo("{start:2026-05-01T06:00:00Z}");
    assertThatThrownBy(() -> Plan.read(List.of(workbook(dated.apply("values")))))
        .hasMessageContaining("is a date");
  }

  @Test
  void anOldMacWorkbookCountsItsDaysFrom1904() throws IOException {
    InputFile file =
        edited(
            book -> {
              Worksheet sheet = book.newWorksheet("settings");
              sheet.value(0, 0, "start");
              sheet.value(0, 1, 1);
              sheet.style(0, 1).format("yyyy-mm-dd").set();
            },
            "date1904=\"false\"",
            "date1904=\"1\"");
    assertThat(json(Plan.read(List.of(file)))).isEqualTo("{start:1904-01-02T00:00:00Z}");
  }

  @Test
  void aFormulaGivesItsStoredValue() throws IOException {
    InputFile file =
        edited(
            book -> {
              Worksheet sheet = book.newWorksheet("weights");
              sheet.value(0, 0, "weights");
              sheet.formula(1, 0, "6*7");
            },
            "</f>",
            "</f><v>42</v>");
    assertThat(json(Plan.read(List.of(file)))).isEqualTo("{weights:[42]}");
  }

  /** A workbook with changes to its XML that the library cannot write. */
  private static InputFile edited(Consumer<Workbook> content, String... fromAndTo)
      throws IOException {
    Map<String, byte[]> members = new HashMap<>();
    try (ZipFile zip = ZipFile.builder().setByteArray(workbook(content).head(1 << 20)).get()) {
      for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
        String xml = new String(zip.getInputStream(entry).readAllBytes(), StandardCharsets.UTF_8);
        for (int i = 0; i < fromAndTo.length; i += 2) {
          xml = xml.replace(fromAndTo[i], fromAndTo[i + 1]);
        }
        members.put(entry.getName(), xml.getBytes(StandardCharsets.UTF_8));
      }
    }
    return InputFile.of("plan.xlsx", Archives.zip(members));
  }

  @Test
  void aFormulaWithNoStoredValueIsRefused() throws IOException {
    InputFile file =
        workbook(
            book -> {
              Worksheet sheet = book.newWorksheet("weights");
              sheet.value(0, 0, "weights");
              sheet.formula(1, 0, "1+1");
            });
    assertThatThrownBy(() -> Plan.read(List.of(file))).hasMessageContaining("no stored value");
  }

  /** The items a and b, with an optional column and one that is not read. */
  private static Consumer<Workbook> items(Consumer<Worksheet> change) {
    return book -> {
      Worksheet sheet = book.newWorksheet("items");
      List<String> rows = List.of("name price sizes group", "a 1 2 3", "b 4");
      for (int row = 0; row < rows.size(); row++) {
        String[] cells = rows.get(row).split(" ");
        for (int column = 0; column < cells.length; column++) {
          if (Character.isDigit(cells[column].charAt(0))) {
            sheet.value(row, column, Integer.parseInt(cells[column]));
          } else {
            sheet.value(row, column, cells[column]);
          }
        }
      }
      change.accept(sheet);
    };
  }

  private static TableInstance read(Consumer<Workbook> content) throws IOException {
    return Plan.read(List.of(workbook(content)));
  }

  @Test
  void theZeroThatStandsInForAFormulasValueIsRefused() throws IOException {
    Consumer<Workbook> content = items(sheet -> sheet.formula(2, 1, "B2*2"));
    String stale = "<calcPr fullCalcOnLoad=\"1\"/></workbook>";

    assertThatThrownBy(
            () -> Plan.read(List.of(edited(content, "</f>", "</f><v>0</v>", "</workbook>", stale))))
        .hasMessageContaining("no stored value");
    assertThat(
            Plan.read(List.of(edited(content, "</f>", "</f><v>2</v>", "</workbook>", stale)))
                .warnings())
        .anyMatch(text -> text.contains("out of date"));
    assertThat(json(Plan.read(List.of(edited(content, "</f>", "</f><v>0</v>")))))
        .contains("name:b,unit_cost:0");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          1 | SUM(B2:B3)                 | true
          1 | AVERAGE($B$2:B3)           | true
          1 | SUBTOTAL(109,Table1[price]) | true
          1 | SUM(B5:B9)                 | true
          1 | SUM(C2:C3)                 | false
          1 | SUM(costs!B2:B3)           | false
          3 | SUM(D2:D3)                 | false
          """)
  void aFormulaThatSumsUpAColumnIsNoEntryOfIt(int column, String formula, boolean refused)
      throws IOException {
    Consumer<Workbook> content =
        items(
            sheet -> {
              sheet.value(3, 0, "c");
              sheet.value(3, 1, 7);
              sheet.formula(3, column, formula);
            });
    List<InputFile> file = List.of(edited(content, "</f>", "</f><v>7</v>"));

    if (refused) {
      assertThatThrownBy(() -> Plan.read(file)).hasMessageContaining("sums up its column");
    } else {
      assertThat(json(Plan.read(file))).contains("name:c,unit_cost:7");
    }
  }

  @Test
  void anAverageWithRowsBelowItIsAForecast() throws IOException {
    Consumer<Workbook> content =
        items(
            sheet -> {
              sheet.formula(2, 1, "AVERAGE(B2:B2)");
              sheet.value(3, 0, "c");
              sheet.value(3, 1, 7);
            });

    assertThat(json(Plan.read(List.of(edited(content, "</f>", "</f><v>1</v>")))))
        .contains("name:b,unit_cost:1");
  }

  @Test
  void aMergedCellIsRefusedWhereItWouldLeaveAValueOut() throws IOException {
    assertThatThrownBy(() -> read(items(sheet -> sheet.range(1, 2, 2, 2).merge())))
        .hasMessageContaining("is merged")
        .isInstanceOfSatisfying(
            BadInput.class,
            e ->
                assertThat(e.faults())
                    .singleElement()
                    .extracting(Fault::line, Fault::column)
                    .containsExactly(3, 3));
    assertThatThrownBy(() -> read(items(sheet -> sheet.range(2, 1, 2, 2).merge())))
        .hasMessageContaining("is merged");
    // A column that is not read, and a row that is only made taller.
    assertThat(json(read(items(sheet -> sheet.range(1, 3, 2, 3).merge())))).contains("name:b");
    assertThat(json(read(items(sheet -> sheet.range(2, 1, 3, 1).merge())))).contains("name:b");
  }

  @Test
  void aJobOfTheFirstReleaseKeepsItsReading() throws IOException {
    InputFile stored =
        workbook(items(sheet -> sheet.range(1, 2, 2, 2).merge()))
            .withEncoding(InstanceFiles.FIRST_RELEASE_ENCODING);

    assertThat(json(Plan.read(List.of(stored)))).endsWith("{name:b,unit_cost:4}]}");
  }

  @Test
  void whatIsHiddenIsReadWithAWarning() throws IOException {
    for (Consumer<Worksheet> hide :
        List.<Consumer<Worksheet>>of(sheet -> sheet.hideRow(2), sheet -> sheet.hideColumn(1))) {
      TableInstance tables = read(items(hide));

      assertThat(json(tables)).contains("name:b,unit_cost:4");
      assertThat(tables.warnings()).anyMatch(text -> text.contains("hidden"));
    }
    assertThat(read(items(sheet -> {})).warnings()).noneMatch(text -> text.contains("hidden"));
  }

  @Test
  void whatIsStruckOutIsReadWithAWarning() throws IOException {
    TableInstance struck = read(items(sheet -> sheet.style(2, 1).strikethrough().set()));
    TableInstance onlyEmptyCells =
        read(
            items(
                sheet -> {
                  sheet.style(1, 1).bold().set();
                  sheet.style(2, 7).strikethrough().set();
                  sheet.style(9, 1).strikethrough().set();
                }));

    assertThat(json(struck)).contains("name:b,unit_cost:4");
    assertThat(struck.warnings())
        .anyMatch(text -> text.contains("struck out, like \"4\" in row 3"));
    assertThat(onlyEmptyCells.warnings()).noneMatch(text -> text.contains("struck"));
  }

  @Test
  void soIsATextWhoseOldNumberIsStruckOutAndARowOfNoHeight() throws IOException {
    String runs = "<r><rPr><strike/></rPr><t>30</t></r><r><t>20</t></r>";
    InputFile corrected = edited(items(sheet -> sheet.value(2, 1, "x")), ">x</t>", "/>" + runs);
    InputFile flattened = edited(items(sheet -> {}), "<row r=\"3\"", "<row r=\"3\" ht=\"0\"");

    assertThat(Plan.read(List.of(corrected)).warnings())
        .anyMatch(text -> text.contains("struck out, like \"3020\" in row 3"));
    assertThat(Plan.read(List.of(flattened)).warnings()).anyMatch(text -> text.contains("hidden"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"[h]", "[m]", "[ss]", "[h]:mm"})
  void aDurationIsNotReadAsDays(String format) {
    assertThatThrownBy(() -> read(items(sheet -> sheet.style(2, 1).format(format).set())))
        .hasMessageContaining("a duration");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          0 "t"          | 0\\ \\k\\g     | true
          [$€-407]0.00   | [$$-409]0.00 | true
          [$€-407]0.00   | [$-409]0.00  | false
          0 "kg"         | 0.0 "kilos"  | false
          """)
  void unitsThatOnlyFormatsShowAreCompared(String one, String other, boolean warned)
      throws IOException {
    TableInstance tables =
        read(
            items(
                sheet -> {
                  sheet.style(1, 1).format(one).set();
                  sheet.style(2, 1).format(other).set();
                }));

    assertThat(tables.warnings().stream().anyMatch(text -> text.contains("another unit")))
        .isEqualTo(warned);
  }

  @Test
  void aWholeNumberMayHaveDustThatNoSpreadsheetShows() throws IOException {
    assertThat(json(read(items(sheet -> sheet.value(1, 2, 0.1 * 3 * 10))))).contains("sizes:3}");
    assertThat(json(read(items(sheet -> sheet.value(1, 2, 3.000001))))).contains("3.000001");
  }
}
