package io.solveq.solvers.internal.authored;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.solveq.formats.internal.files.InputFile;
import io.solveq.formats.internal.tables.TableInstance;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HeadingUnitsTest {
  private static List<InputFile> transport(String supply, String demand, String cost) {
    return TypedTables.files(
        "sources: name,supply (%s)/a,6 & sinks: name,demand (%s)/b,5 & lanes: from,to,cost (%s)/a,b,1"
            .formatted(supply, demand, cost));
  }

  @ParameterizedTest
  @CsvSource({
    "t, kg, EUR",
    "t, trucks, EUR",
    "t, 1000 t, EUR",
    "units, units in thousands, EUR",
    "units, units in trillions, EUR",
    "t%day, kg%day, EUR",
    "t%day, t%week, EUR",
    "per week, per day, EUR",
    "t%week, daily, EUR",
    "pallets, cases, EUR",
    "t, t, EUR%kg",
    "t, t, $ per lb"
  })
  void unitsThatDisagreeAreRefused(String supply, String demand, String cost) {
    assertThatThrownBy(() -> TypedTables.read("transport", transport(supply, demand, cost)))
        .hasMessageContaining("Nothing is converted");
  }

  @ParameterizedTest
  @CsvSource({
    "t, tonnes, EUR",
    "KG, kilograms, €%kg",
    "t%day, tons per day, EUR%t",
    "pcs, units, per unit",
    "Paletten, Pal., EUR",
    "%wk, per week, EUR",
    "max, min, 2026",
    "t, forecast, EUR"
  })
  void otherSpellingsAndRemarksAreRead(String supply, String demand, String cost) {
    TableInstance read = TypedTables.read("transport", transport(supply, demand, cost));

    assertThat(read.instance().at("/sinks/0/demand").asInt()).isEqualTo(5);
    assertThat(read.warnings()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          knapsack | items: weights (g),values/500,2 & settings: capacity (kg),3
          knapsack | settings: weights (g),500/values,2/capacity (kg),3
          budget   | channels: name,scale,saturation (k€)/tv,1,1 & settings: budget (€),3000
          diet     | nutrients: name,min (mg),max (g)/iron,8,45
          manufacturing | products: name,holding cost,hours per unit (pcs%h)/lid,1,50
          """)
  void theOtherBundledModelsRefuseThemToo(String model, String tables) {
    assertThatThrownBy(() -> TypedTables.read(model, TypedTables.files(tables)))
        .hasMessageContaining("Nothing is converted");
  }

  @Test
  void whereTheModelSaysNothingTheyGetAWarning() {
    List<InputFile> files =
        TypedTables.files("trails: from,to,distance (km),elevation change (m)/a,b,2,30");

    assertThat(TypedTables.read("hiking", files).warnings())
        .singleElement()
        .asString()
        .contains("\"elevation change (m)\" has another unit than \"distance (km)\"");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          holding_cost (per week),demand          | week
          holding cost (EUR%unit%wk),demand       | week
          holding cost (€ a month),demand         | month
          holding cost (EUR p.a.),demand          | year
          holding cost,demand (weekly)            | week
          holding cost (EUR%unit%day),demand      |
          holding cost (per unit),demand (pcs%d)  |
          """)
  void anotherPeriodThanTheModelDescribesGetsAWarning(String headings, String period) {
    List<InputFile> files =
        TypedTables.files("products: name,hours per unit (h)," + headings + "/a,1,2,3");
    List<String> warnings = TypedTables.read("manufacturing", files).warnings();

    if (period == null) {
      assertThat(warnings).isEmpty();
    } else {
      assertThat(warnings)
          .singleElement()
          .asString()
          .contains("counts by the " + period, "by the day.");
    }
  }

  @ParameterizedTest
  @CsvSource({
    "setup cost ($000), holding cost ($)",
    "setup cost (EUR in thousands), holding cost (€)",
    "setup cost ($m), holding cost (USD)",
    "demand (MWh), holding cost (kWh)",
    "demand (min), holding cost",
    "demand (per day), holding cost (per year)"
  })
  void multiplesPeriodsAndUnitsInNamesAreComparedToo(String one, String other) {
    List<InputFile> files =
        TypedTables.files("products: name,hours per unit,%s,%s/a,1,2,3".formatted(one, other));

    assertThat(TypedTables.read("manufacturing", files).warnings())
        .anyMatch(warning -> warning.matches(".* another (unit|period) than .*"));
  }

  @ParameterizedTest
  @CsvSource({
    "000s, 1",
    "in thousands, 1",
    "k units, 1",
    "ct, 1",
    "per 100, 1",
    "kg, 0",
    "2000, 0"
  })
  void aScaleWithNothingToCompareItToGetsAWarning(String unit, int warnings) {
    List<InputFile> files =
        TypedTables.files("products: name,hours per unit,holding cost (%s)/a,1,2".formatted(unit));

    assertThat(TypedTables.read("manufacturing", files).warnings())
        .hasSize(warnings)
        .allMatch(warning -> warning.contains("are read as they stand"));
  }

  @Test
  void aJobOfTheFirstReleaseIsReadAsItWasSolved() {
    List<InputFile> stored = TypedTables.ofFirstRelease(transport("t", "kg", "EUR"));

    assertThat(TypedTables.read("transport", stored).warnings()).isEmpty();
  }
}
