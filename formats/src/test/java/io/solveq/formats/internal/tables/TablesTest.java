package io.solveq.formats.internal.tables;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import io.solveq.common.Fault;
import io.solveq.common.internal.input.BadInput;
import io.solveq.formats.internal.SampleFiles;
import io.solveq.formats.internal.files.InputFile;
import io.solveq.modeling.Table;
import java.io.ByteArrayOutputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TablesTest {
  private static TableInstance read(String files) {
    return Plan.read(files.replace('~', '\n'));
  }

  static String json(TableInstance tables) {
    return tables.instance().toString().replace("\"", "");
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
          @load.csv~weight (kg),value~2,5~3,6               | {weights:[2,3],values:[5,6]}     |
          @weights.csv~weight~1~2~3                         | {weights:[1,2,3]}                |
          @load.csv~weight,value~1,2~3,4~4,6                | {weights:[1,3,4],values:[2,4,6]} | is the sum of the rows
          @items.csv~name,price~a,1~b,2~Total Care,4        | {items:[{name:a,unit_cost:1},{name:b,unit_cost:2},{name:Total Care,unit_cost:4}]} |
          @items.csv~name,price~a,1~@sizes.csv~item,wk 52,wk 1~a,3,4 | {items:[{name:a,unit_cost:1,sizes:[3,4]}]} |
          @items.csv~name,price~a,1~@sizes.csv~item,Fri,Mon,Tue~a,3,4,5 | {items:[{name:a,unit_cost:1,sizes:[3,4,5]}]} |
          @items.csv~name,price~a,1~@sizes.csv~item,size 40,size 20~a,3,4 | {items:[{name:a,unit_cost:1,sizes:[3,4]}]} |
          @weights.csv~id,weight~a,1~b,2~@values.csv~id,value~a,3~b,4 | {weights:[1,2],values:[3,4]} | "id" is ignored
          @items.csv~name,price~a,1~@sizes.csv~item,31/03,01/04,02/04~a,3,4,5 | {items:[{name:a,unit_cost:1,sizes:[3,4,5]}]} |
          @items.csv~name,price~a,1~@sizes.csv~item,30-Dec-26,31-Dec-26,01-Jan-27~a,3,4,5 | {items:[{name:a,unit_cost:1,sizes:[3,4,5]}]} |
          @items.csv~name,price~a,1~@sizes.csv~item,Q3,Q4,Q1~a,3,4,5 | {items:[{name:a,unit_cost:1,sizes:[3,4,5]}]} |
          @load.csv~date,weight,value~2026-03-02,1,2~2026-03-01,3,4 | {weights:[1,3],values:[2,4]} | sort it by date
          @items.csv~name,price~Total,9~a,1~b,2 | {items:[{name:Total,unit_cost:9},{name:a,unit_cost:1},{name:b,unit_cost:2}]} | is called "Total"
          @weights.csv~id,weight~1,1~2,2~@values.csv~rank,value~2,3~1,4 | {weights:[1,2],values:[3,4]} | "rank" is ignored
          @weights.csv~note,weight~ok,1~ok,1~new,1~@values.csv~note,value~new,3~ok,3~ok,3 | {weights:[1,1,1],values:[3,3,3]} | "note" is ignored
          @items.csv~name,price~Total,9~a,1 | {items:[{name:Total,unit_cost:9},{name:a,unit_cost:1}]} | is called "Total"
          @items.csv~name,price~a,1~b,2~All,1.4 | {items:[{name:a,unit_cost:1},{name:b,unit_cost:2},{name:All,unit_cost:1.4}]} | is called "All"
          @items.csv~name,price~a,1~@sizes.csv~item,Mo,Di,Mi~a,3,4,5 | {items:[{name:a,unit_cost:1,sizes:[3,4,5]}]} |
          @items.csv~name,price~a,1~@sizes.csv~item,FR,TH~a,3,4 | {items:[{name:a,unit_cost:1,sizes:[3,4]}]} |
          @jobs.csv~job,machine,duration~Door,a,1~door,b,2 | {jobs:[[{machine:a,duration:1}],[{machine:b,duration:2}]]} | are read as two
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
          @items.csv~name,price~a,1~b,2~Sum of price,3 | 4 | 1 | row of totals
          @items.csv~name,price~a,1~b,2~Итог,3     | 4 | 1 | row of totals
          @items.csv~name,price~a,1~b,2~Average,1.5 | 4 | 1 | row of totals
          @load.csv~item,weight,value~a,1,2~b,3,4~,4,6 | 4 | 2 | row of totals
          @weights.csv~size,value~1,2              | 1 | 1 | no column "weights"
          @weights.csv~id,weight~a,1~b,2~@values.csv~id,value~b,4~a,3 | 2 | 1 | sort both alike
          @costs.csv~A,B,5                         | 1 | 1 | Add a row of headings
          @pairs.csv~second,first~0,1              | 1 | 1 | in the members' order
          @jobs.csv~job,Step No.,machine,duration~1,2,a,1~1,1,b,1 | 3 | 2 | Sort the rows
          @items.csv~name,price~a,1~@sizes.csv~item,day 1,day 10,day 2~a,3,4,5 | 1 | 4 | sort it by number
          @items.csv~name,price~a,1~@sizes.csv~item,3,2,1~a,3,4,5 | 1 | 3 | sort it by number
          @items.csv~name,price~a,1~@sizes.csv~item,Fri,Mon,Thu,Sat~a,3,4,5,6 | 1 | 5 | sort it by date
          @items.csv~name,price~a,1~@sizes.csv~item,Thu,Tue,Wed~a,3,4,5 | 1 | 3 | sort it by date
          @items.csv~name,price~a,1~@sizes.csv~item,month,value~a,Apr,1~a,Feb,1~a,Jan,1 | 3 | 2 | sort it by date
          @items.csv~strict,yes~name,price~a,1     | 1 | 1 | seems to stand for strict
          @items.csv~name,price~Total,3~a,1~b,2    | 2 | 1 | row of totals
          @items.csv~name,price~a,1~b,2~Subtotal,3~c,5 | 4 | 1 | row of totals
          @items.csv~,name,price~0,a,1~1,b,2~2,Total,3 | 4 | 2 | row of totals
          @jobs.csv~,Job No,machine,duration~0,7,a,1~1,7,b,1 | 1 | 1 | only numbers the rows
          @weights.csv~id,weight~a,1~b,2~@values.csv~name,value~B,4~A,3 | 2 | 1 | sort both alike
          @items.csv~name,price~a,1~@sizes.csv~item,3/4/2026,3/3/2026~a,3,4 | 1 | 3 | sort it by
          @items.csv~name,price~a,1~@sizes.csv~item,04-Mar-26,03-Mar-26~a,3,4 | 1 | 3 | sort it by
          @items.csv~name,price~a,1~@sizes.csv~item,Apr 2026,Mar 2026~a,3,4 | 1 | 3 | sort it by
          @items.csv~name,price~a,1~@sizes.csv~item,2nd,1st~a,3,4 | 1 | 3 | sort it by
          @items.csv~name,price~a,1~@sizes.csv~item,D10,D2~a,3,4 | 1 | 3 | sort it by
          @items.csv~name,price~a,1~b,2~Doors total,3~c,5 | 4 | 1 | row of totals
          @items.csv~name,price~a,1~b,2~All,1.5    | 4 | 1 | row of totals
          @jobs.csv~job,machine,duration~A,saw,3~A,drill,4~A,Total,7 | 4 | 2 | row of totals
          @items.csv~name,price~a,1~@sizes.csv~item,Size Mon,Size Thu,Size Tue~a,3,4,5 | 1 | 4 | sort it by date
          @items.csv~name,price~a,1~@sizes.csv~item,Mo,Th,Tu~a,3,4,5 | 1 | 4 | sort it by date
          @items.csv~name,price~a,1~@sizes.csv~item,Di,Do,Mi,Mo~a,3,4,5,6 | 1 | 4 | sort it by date
          @items.csv~name,price~a,1~@sizes.csv~item,jeudi,lundi,mardi,mercredi,vendredi~a,3,4,5,6,7 | 1 | 6 | sort it by date
          @values.csv~index,value~2026-03-02,1~2026-03-01,2 | 3 | 1 | sort it by date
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
  void labelsThatAreNoDatesAreNoFaultInAnyNumberOfLists() {
    StringBuilder items = new StringBuilder("@items.csv~name,price");
    StringBuilder sizes = new StringBuilder("~@sizes.csv~item,day,value");
    for (int i = 0; i < 150; i++) {
      items.append("~p").append(i).append(",1");
      sizes.append("~p").append(i).append(",1,5");
    }

    assertThat(read(items.toString() + sizes).instance().at("/items/149/sizes")).hasToString("[5]");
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
