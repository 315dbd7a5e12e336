package io.solveq.solvers.internal.authored;

import static io.solveq.solvers.internal.authored.TypedTables.files;
import static io.solveq.solvers.internal.authored.TypedTables.read;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.solveq.catalog.internal.Catalog;
import io.solveq.common.Fault;
import io.solveq.common.internal.input.BadInput;
import io.solveq.formats.internal.files.InputFile;
import io.solveq.formats.internal.tables.TableInstance;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MissedFieldsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          routing | stops: name,demand_kg/a,6                  | 2 | Head the column "demand"
          routing | stops: name,demand kg/a,6 kg               | 2 | Head the column "demand"
          routing | stops: name,TotalDemand1/a,/b,6            | 2 | Head the column "demand"
          routing | stops: name,demnad/a,6                     | 2 | Head the column "demand"
          routing | stops: name,demand,demand_kg/a,,6          | 3 | Head the column "demand"
          routing | stops: name,latest arrival/a,08:30         | 2 | Head the column "latest"
          routing | stops: name,service_min/a,5                | 2 | Head the column "service_time"
          routing | vehicles: name,cost per km/van,2           | 2 | Head the column "cost_per_distance"
          routing | settings: author,rounding/Jo,whole         | 2 | settings, with "rounding"
          routing | vehicles: name,end depot id/van,yard       | 2 | Head the column "end_depot"
          routing | stops: name,demand (kg),demand m3/a,6,2    | 3 | another unit of demand
          routing | distances: from,to,distance,duration/a,b,1,9 | 4 | table named "durations"
          routing | stops: name,Weight (kg)/a,6 & vehicles: name,capacity (kg)/van,9 | 2 | Head the column "demand"
          routing | stops: name,demand (kg)/a,6 & vehicles: name,Max load (kg)/van,9 | 2 | Head the column "capacity"
          routing | stops: name,weight/a,6 & vehicles: name,capacity/van,9 | 2 | Head the column "demand"
          routing | stops: name,demand/a,6 & vehicles: name,payload/van,9 | 2 | Head the column "capacity"
          routing | vehicles: name,speed/van,30                | 2 | settings, with "speed"
          routing | settings: speed_kmh,30                     | 1 | settings, with "speed"
          routing | settings: speed_kmh/30                     | 1 | settings, with "speed"
          routing | settings: author,speed/Jo,30               | 2 | settings, with "speed"
          diet    | nutrients: name,Minimum/iron,8             | 2 | Head the column "min"
          budget  | channels: name,scale,saturation,min spend eur/tv,1,1,5 | 4 | Head the column "min_spend"
          """)
  void aHeadingThatStandsForAnAbsentFieldIsRefusedAtItsCell(
      String model, String tables, int column, String fix) {
    assertThatThrownBy(() -> read(model, files(tables)))
        .hasMessageContaining(fix)
        .isInstanceOfSatisfying(
            BadInput.class,
            e ->
                assertThat(e.faults())
                    .singleElement()
                    .extracting(Fault::line, Fault::column)
                    .containsExactly(1, column));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          routing | stops: name,demand (kg),notes/a,6,7        | /stops/0 | {name:a,demand:6}
          routing | stops: name,demand,demand_lb/a,6,13        | /stops/0 | {name:a,demand:6}
          routing | stops: name,demand_lb/a,13 & stops.demand: stop,value/a,6 | /stops/0 | {name:a,demand:[6]}
          routing | stops: name,demand_kg/a,                   | /stops/0 | {name:a}
          routing | stops: name,price,size x,distance/a,1,2,3  | /stops/0 | {name:a}
          routing | vehicles: name,end depot,end depot id/van,yard,7 | /vehicles/0 | {name:van,end_depot:yard}
          routing | settings: speed,30/speed_mph,19            | /speed | 30
          diet    | nutrients: name,min,max source/iron,8,WHO 2020 | /nutrients/0 | {name:iron,min:8}
          diet    | nutrients: name,min,max checked/iron,8,2020-01-31 | /nutrients/0 | {name:iron,min:8}
          budget  | channels: name,scale,saturation,spend,last min spend/tv,1,1,9,5 | /channels/0 | {name:tv,scale:1,saturation:1}
          tsp     | points: name,x,y,cost/a,1,2,3              | /points/0 | {name:a,x:1,y:2}
          manufacturing | products: name,holding cost,hours per unit,machine hours,sales goal/a,1,2,3,4 | /products/a | {holding_cost:1,hours_per_unit:2}
          """)
  void anyOtherExtraHeadingIsIgnoredWithAWarning(
      String model, String tables, String pointer, String expected) {
    TableInstance read = read(model, files(tables));

    assertThat(read.instance().at(pointer).toString().replace("\"", "")).isEqualTo(expected);
    assertThat(read.warnings()).anyMatch(warning -> warning.contains("is ignored"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          tsp     | points: name,x,y/a,1,2 & distances: ,a,b/a,0,1/b,2,0             | the missing costs
          tsp     | points: name,x,y/a,1,2/b,3,4 & fixed_roads: a,b                  | Add a row of headings
          manufacturing | products: name,holding cost,hours per unit/a,1,2 & products.demand: product,early,late/a,4,3 & products.setup_cost: product,late,early/a,1,2 | sort both alike
          routing | distances: dst,src,distance/a,b,1/b,a,2                          | other order
          production | components: name/a & components.cost: component,total,quantity/a,0,0/a,30,10 | in the members' order
          manufacturing | machines: name,setup_hours (min)/press,60                  | its name says hours
          transport | sources: name,supply,unit/a,3,t & sinks: name,demand,unit/b,4,kg | Nothing is converted
          routing | stops: name,x (m),y (m)/a,1,2 & settings: speed (km%h),30        | Nothing is converted
          routing | stops: name,latest (min)/a,9 & durations: seconds,a,b/a,0,1/b,2,0 | Nothing is converted
          routing | stops: name,latest (min)/a,9 & durations: from,to,hours/a,b,1    | Nothing is converted
          routing | stops: name/a & distance_matrix: ,a,b/a,0,1/b,2,0                | the missing distances or durations
          routing | distances: ,a,b/a,0,1/b,2,0 & travel_times: from,to,min/a,b,3    | the missing durations
          manufacturing | products: name,holding cost,hours per unit/a,1,2 & products.demand: product,2026-03-04,2026-03-03/a,4,3 | sort it by date
          manufacturing | products: name,holding cost,hours per unit/a,1,2 & products.demand: product,date,value/a,4.3.2026,4/a,3.3.2026,3 | sort it by date
          """)
  void aTableThatWouldBeLostOrMisreadIsRefused(String model, String tables, String fix) {
    assertThatThrownBy(() -> read(model, files(tables))).hasMessageContaining(fix);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          manufacturing | products: name,holding cost,hours per unit/a,1,2 & products.demand: product,2026-03-03,2026-03-04/a,3,4 | /products/a/demand | [3,4]
          manufacturing | products: name,holding cost,hours per unit/a,1,2/b,1,2 & products.demand: product,date,value/a,31.3.2026,3/a,1.4.2026,4/b,31.3.2026,5 | /products/a/demand | [3,4]
          routing | stops: name,latest (min)/a,9 & settings: name,value,unit/speed,60,km per min  | /speed | 60
          routing | stops: name,latest (min)/a,9 & settings: name,value,units/speed,60,km per min | /speed | 60
          routing | distances: From ↓ To →,a,b/a,0,1/b,2,0 | /distances/a/b | 1
          routing | stops: name,demand (kg)/a,9 & vehicles: name,capacity (max kg)/van,10 | /vehicles/0/capacity | 10
          routing | distances: start,end,distance/a,b,1/b,a,2 | /distances/a/b | 1
          """)
  void theSameInOrderIsRead(String model, String tables, String pointer, String expected) {
    assertThat(read(model, files(tables)).instance().at(pointer)).hasToString(expected);
  }

  @ParameterizedTest
  @CsvSource({"2026-03-02, 0", "2026-04-02, 1"})
  void datesThatBeginOnAnotherDayThanThePlanGetAWarning(String first, int warnings) {
    String tables =
        "settings: planning_start,2026-03-02T00:00:00Z & products: name,holding cost,hours per unit/a,1,2"
            + " & products.demand: product,%s,2026-04-03/a,3,4".formatted(first);

    assertThat(read("manufacturing", files(tables)).warnings()).hasSize(warnings);
  }

  @ParameterizedTest
  @CsvSource({"saw, Saw, 1", "1, 1.0, 1", "1, 10, 0"})
  void machinesThatAreSpelledAlmostAlikeGetAWarning(String one, String other, int warnings) {
    String jobs = "jobs: job,machine,duration/a,%s,1/b,%s,2".formatted(one, other);

    assertThat(Catalog.bundled().find("jobshop").orElseThrow().validate(files(jobs)))
        .hasSize(warnings);
  }

  @Test
  void aJobOfTheFirstReleaseIsReadAsItWasSolved() {
    List<InputFile> stored =
        TypedTables.ofFirstRelease(files("nutrients: name,min,max_mg/iron,8,45"));

    assertThat(read("diet", stored).instance().at("/nutrients/0"))
        .hasToString("{\"name\":\"iron\",\"min\":8}");
  }
}
