package io.solveq.formats.internal.tables;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import io.solveq.common.Fault;
import io.solveq.common.internal.input.BadInput;
import io.solveq.formats.internal.SampleFiles;
import io.solveq.formats.internal.files.Archives;
import io.solveq.formats.internal.files.InputFile;
import io.solveq.modeling.Table;
import io.solveq.modeling.internal.binding.RecordBinder;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TablesTest {
  private static TableInstance read(String files) {
    return Plan.read(files.replace('~', '\n'));
  }

  private static String json(TableInstance tables) {
    return tables.instance().toString().replace("\"", "");
  }

  private static InputFile workbook(Consumer<Workbook> content) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try (Workbook book = new Workbook(out, "test", "1.0")) {
      content.accept(book);
    }
    return InputFile.of("plan.xlsx", out.toByteArray());
  }

  @Test
  void everyShapeIsRead() {
    assertThat(json(Plan.read(SampleFiles.text("tables/plan.txt"))))
        .isEqualTo(
            "{start:2026-03-31T14:30:00Z,strict:true,items:[{name:bolt,unit_cost:1234.5,sizes:[1,2],"
                + "scores:{Ann:1},curve:[[0,0],[10,2.5]]},{name:nut,unit_cost:0.25,sizes:3,scores:{Bo:2}}],"
                + "costs:{A:{B:3},B:{A:4}},weights:[1,2],values:[10,20],jobs:[[{machine:saw,duration:3},"
                + "{machine:drill,duration:4}],[{machine:saw,duration:5}]],shifts:{early:{hours:8}}}");
  }

  @Test
  void anInstanceComesBackFromItsWorkbookAndFromItsCsvFiles() {
    JsonNode instance = Plan.read(SampleFiles.text("tables/plan.txt")).instance();
    ByteArrayOutputStream book = new ByteArrayOutputStream();
    Tables.workbook(Plan.SCHEMA, instance, book);
    List<InputFile> files = new ArrayList<>();
    for (Table sheet : Tables.sheets(Plan.SCHEMA, instance)) {
      ByteArrayOutputStream csv = new ByteArrayOutputStream();
      Sheets.writeCsv(sheet, csv);
      files.add(InputFile.of(sheet.name() + ".csv", csv.toByteArray()));
    }
    for (TableInstance back :
        List.of(Plan.read(files), Plan.read(List.of(InputFile.of("upload", book.toByteArray()))))) {
      assertThat(back.instance()).isEqualTo(instance);
      assertThat(back.warnings()).isEmpty();
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          @export.csv~ NAME ,Price,note~a,1,x               | {items:[{name:a,unit_cost:1}]}   | "note" is ignored
          @items.csv~sep=;~name;unitCost~~;~a;1 234,5       | {items:[{name:a,unit_cost:1234.5}]} |
          @items.csv~name\\tunit cost~a\\t$1,234.50         | {items:[{name:a,unit_cost:1234.5}]} |
          @values.csv~values;x~$2;~¥100;                    | {values:[2,100]}                 | the sign of "¥100" is dropped
          @values.csv~values;x~50¢;                         | {values:[50]}                    | the sign of "50¢" is dropped
          @items.csv~Exported,today~name,price~a,\u22122    | {items:[{name:a,unit_cost:-2}]}  | rows above
          @values.csv~values;x~1.234;~0,5;                  | {values:[1234,0.5]}              | "x" is ignored
          @values.csv~values;x~1.234;~0.5;                  | {values:[1.234,0.5]}             | "x" is ignored
          @weights.csv~weight~"1,234"                       | {weights:[1234]}                 | read as 1234
          @weights.csv~Weights~weights~7                    | {weights:[7]}                    | rows above
          @load.csv~weight,value~1,2~,3                     | {weights:[1],values:[2,3]}       |
          @costs.csv~to,from,cost~A,B,5                     | {costs:{B:{A:5}}}                |
          @costs.csv~city,other,km~A,B,5                    | {costs:{A:{B:5}}}                | "city" is read as "from"
          @costs.csv~city,A,B~A,,1~B,2,                     | {costs:{A:{B:1},B:{A:2}}}        | "city" is read as "from"
          @costs.csv~,a,b,note~A,,1,far~B,2,,near           | {costs:{A:{B:1},B:{A:2}}}        | "note" is ignored
          @settings.csv~value,setting~no,strict             | {strict:false}                   |
          @scores.csv~weight,value~1,2                      | {weights:[1],values:[2]}         |
          @items.csv~name,price~a,1~@items_scores.csv~item,score,points~a,7,2 | {items:[{name:a,unit_cost:1,scores:{7:2}}]} | "score" is read as "key"
          @config.csv~name,value~strict,1                   | {strict:true}                    |
          @items.csv~name,price~a,1~@sizes.csv~item,1,2,Total~a,3,4,7 | {items:[{name:a,unit_cost:1,sizes:[3,4]}]} | "Total" is ignored
          @pairs.csv~i,j,why~0,1,sharp                      | {pairs:[[0,1]]}                  | "why" is ignored
          @shifts.csv~shift,hours~a,1~@people.csv~shift,1,2~a,Jo,Al | {shifts:{a:{hours:1,people:[Jo,Al]}}} |
          @settings.csv~start,strict~2026-03-01 08:00+02:00,N | {start:2026-03-01T08:00:00+02:00,strict:false} |
          @settings.csv~start,1.3.2026                      | {start:2026-03-01T00:00:00Z}     | are UTC
          @settings.csv~start,"March 1, 2026 12:05 am"      | {start:2026-03-01T00:05:00Z}     | are UTC
          @settings.csv~start,01-Mar-2026~stark,1           | {start:2026-03-01T00:00:00Z}     | Did you mean "start"
          """)
  void anOrdinaryFileReadsAsACleanOne(String files, String expected, String warning) {
    TableInstance tables = read(files.replace("\\t", "\t"));
    assertThat(json(tables)).isEqualTo(expected);
    if (warning == null) {
      assertThat(tables.warnings()).isEmpty();
    } else {
      assertThat(tables.warnings()).anyMatch(text -> text.contains(warning));
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          @items.csv~name;price~a;1.234            | 2 | 2 | may be 1.234 or 1234
          @items.csv~name,price~a,1.200~b,350      | 2 | 2 | may be 1.2 or 1200
          @items.csv~name,price~a,1,5              | 2 | 3 | Put quotes
          @items.csv~name,price~a,5%               | 2 | 2 | is not a number
          @items.csv~name,price~a,                 | 2 | 2 | is empty
          @items.csv~name,cost~a,1                 | 1 | 1 | no column "unit_cost"
          @items.csv~name,price,Price~a,1,2        | 1 | 3 | repeats an earlier heading
          @items.csv~name,price~a,1~b,2~Total,3    | 4 | 1 | row of totals
          @items.csv~price,name~1,"a~2,b           | 2 | 2 | never closes
          @weights.csv~1~2                         | 1 | 1 | Add a row of headings
          @pairs.csv~0,1~2,3                       | 1 | 1 | Add a row of headings
          @costs.csv~A,B,5~A,C,6                   | 1 | 1 | Add a row of headings
          @load.csv~weight,value~,2~1,3            | 2 | 1 | is empty
          @costs.csv~from,to,value~A,B,1~A,B,2     | 3 | 3 | a second entry
          @costs.csv~a,b,c~1,2,3                   | 1 | 3 | a matrix or a list
          @jobs.csv~job,step,machine,duration~1,2,a,1~1,1,b,1 | 3 | 2 | Sort the rows
          @items.csv~name,price~bolt,1~@scores.csv~item,key,value~blot,A,1 | 2 | 1 | not in the table items
          @settings.csv~start,01/02/2026           | 1 | 2 | the day or the month first
          @settings.csv~start,2026-02-30           | 1 | 2 | is not a date
          @settings.csv~strikt,1                   | 1 | 1 | seems to stand for strict
          @settings.csv~strict,1~strict,0          | 2 | 2 | a second value
          """)
  void whatCouldBeMisreadIsRefusedAtItsCell(String files, int row, int column, String message) {
    assertThatThrownBy(() -> read(files))
        .hasMessageContaining(message)
        .isInstanceOfSatisfying(
            BadInput.class,
            e ->
                assertThat(e.faults().get(0))
                    .extracting(Fault::line, Fault::column)
                    .containsExactly(row, column));
  }

  @Test
  void aMarkdownFenceIsNamed() {
    assertThatThrownBy(() -> read("@items.csv~```csv~name,price~bolt,2~```"))
        .hasMessageContaining("Markdown fence");
  }

  @Test
  void aMisspelledTableIsNotPassedOver() {
    assertThatThrownBy(() -> read("@weights.csv~weights~1~@pairz.csv~i,j~0,1"))
        .hasMessageContaining("Rename it \"pairs\"");
  }

  @ParameterizedTest
  @CsvSource({"UTF-16, false", "UTF-16LE, false", "x-UTF-16LE-BOM, false", "windows-1252, true"})
  void otherEncodingsAreReadAndAGuessIsWarnedOf(String charset, boolean warned) {
    byte[] content = "name;price\r\nCafé €;2,5\r\n".getBytes(Charset.forName(charset));
    TableInstance tables = Plan.read(List.of(InputFile.of("items.csv", content)));
    assertThat(json(tables)).isEqualTo("{items:[{name:Café €,unit_cost:2.5}]}");
    assertThat(tables.warnings()).hasSize(warned ? 1 : 0);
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

  /** A workbook with a change to its XML that the library cannot write. */
  private static InputFile edited(Consumer<Workbook> content, String from, String to)
      throws IOException {
    Map<String, byte[]> members = new HashMap<>();
    try (ZipFile zip = ZipFile.builder().setByteArray(workbook(content).head(1 << 20)).get()) {
      for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
        String xml = new String(zip.getInputStream(entry).readAllBytes(), StandardCharsets.UTF_8);
        members.put(entry.getName(), xml.replace(from, to).getBytes(StandardCharsets.UTF_8));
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

  @Test
  void aNameNeverBecomesAFormula() {
    List<List<Object>> rows =
        Stream.of("=1+1", "+a", "-a", "@a").map(name -> List.<Object>of(name, -2.5)).toList();
    Table sheet = new Table("items", List.of("name", "price"), rows);
    ByteArrayOutputStream csv = new ByteArrayOutputStream();
    Sheets.writeCsv(sheet, csv);
    assertThat(csv.toString(StandardCharsets.UTF_8).lines())
        .containsExactly("name,price", "'=1+1,-2.5", "'+a,-2.5", "'-a,-2.5", "'@a,-2.5");
    ByteArrayOutputStream book = new ByteArrayOutputStream();
    Sheets.writeXlsx(List.of(sheet), book);
    assertThat(
            Plan.read(List.of(InputFile.of("a.xlsx", book.toByteArray())))
                .instance()
                .findValuesAsText("name"))
        .containsExactly("=1+1", "+a", "-a", "@a");
  }
}
