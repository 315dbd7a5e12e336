package io.solveq.solvers.internal.authored;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import io.solveq.catalog.internal.Catalog;
import io.solveq.catalog.internal.CatalogModel;
import io.solveq.formats.internal.files.InputFile;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RoutingTablesTest {
  private static final CatalogModel ROUTING = Catalog.bundled().find("routing").orElseThrow();

  private static List<InputFile> files(String tables) {
    return TypedTables.files(tables + " & depots: name,x,y/yard,0,0");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "stops: name,x,y/a,1,1 & stops.demand: stop,m3,kg/a,6,2",
        "stops: name,x,y/a,1,1 & stops.demand: stop,demand (m3),demand (kg)/a,6,2",
        "stops: name,x,y/a,1,1 & stops.demand: stop,unit,value/a,m3,6/a,KG,2",
        "stops: name,x,y/a,1,1 & stops.demand: stop,value/a,2/a,6",
        "stops: name,x,y,Demand (m³),Demand (kilograms)/a,1,1,6,2",
        "stops: name,x,y,Demand (m3),Demand (kg)/a,1,1,6,2",
        "stops: name,x,y,demand (kg%m3),service (min),latest (minutes)/a,1,1,\"2, 6\",0,9"
      })
  void numbersFollowTheirUnitsWhateverTheOrderOfTheColumns(String stops) {
    for (String units : List.of("units: units/kg/m3", "settings: name,value/units,kg; m3")) {
      String tables =
          stops + " & vehicles: name,capacity (m3),capacity (kg)/van,10,1000 & " + units;
      JsonNode read = TypedTables.read("routing", files(tables)).instance();

      assertThat(read.at("/stops/0/demand")).hasToString("[2,6]");
      assertThat(read.at("/vehicles/0/capacity")).hasToString("[1000,10]");
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          stops: name,x,y,demand (t)/a,1,1,6 & vehicles: name,capacity (kg)/van,7000 | capacity is in kg here
          stops: name,x,y,demand (t)/a,1,1,6 & vehicles: name/van & units: units/kg | units has kg
          stops: name,x,y,service (h)/a,1,1,1 & vehicles: name,shift end (min)/van,50 | Nothing is converted
          stops: name,x,y,latest (min)/a,1,1,9 & vehicles: name/van & settings: name,value/speed (km%h),30 | Nothing is converted
          stops: name,x,y,demand (m3%kg)/a,1,1,"6, 2" & vehicles: name/van & units: units/kg/m3 | another order
          stops: name,x,y,latest (min)/a,1,1,9 & vehicles: name/van & settings: setting,value,unit/speed,30,km%h | Nothing is converted
          stops: name,x,y,latest (min)/a,1,1,9 & vehicles: name/van & settings: setting,value,units/speed,30,km%h | Nothing is converted
          stops: name/a & vehicles: name/van & distances: end,start,distance/a,yard,1/yard,a,9 | other order
          stops: name/a & vehicles: name/van & distances: Arrival,Departure,km/a,yard,1/yard,a,9 | other order
          stops: name/a & vehicles: name/van & distances: destinations,sources,km/a,yard,1/yard,a,9 | other order
          stops: name/a & vehicles: name/van & distances: To ↓ From →,yard,a/yard,0,9/a,1,0 | Transpose
          stops: name/a & vehicles: name/van & distances: From → % To ↓,yard,a/yard,0,9/a,1,0 | Transpose
          stops: name,x,y,demand (l)/a,1,1,6 & vehicles: name,capacity (lbs)/van,7 | Nothing is converted
          stops: name/a & vehicles: name,cost per distance (EUR%km)/van,1 & distances: Distance (m),yard,a/yard,0,9/a,1,0 | Nothing is converted
          stops: name/a & vehicles: name/van & distances: from,to,distance (km)/a,yard,1/yard,a,9 & settings: speed (mph),30 | Nothing is converted
          stops: name,x,y,prize ($)/a,1,1,6 & vehicles: name,fixed cost (€)/van,7 | Nothing is converted
          stops: name,x,y/a,1,1 & vehicles: name,cost%km/van,2 | cost_per_distance
          stops: name,x,y,latest/a,1,1,08:30 & vehicles: name/van | time of day
          stops: name/a & vehicles: name/van & distances: to stop,from stop,km/a,yard,1/yard,a,9 | other order
          stops: name/a & vehicles: name/van & distances: to stop,from stop,value,note/a,yard,1,x/yard,a,9,y | other order
          stops: name/a & vehicles: name/van & distances: distance,to stop,from stop/1,a,yard/9,yard,a | other order
          stops: name/a & vehicles: name/van & distances: to,yard,a/yard,0,9/a,1,0 | Transpose
          stops: name/a & vehicles: name/van & distances: to%from,yard,a/yard,0,9/a,1,0 | Transpose
          stops: name/a & vehicles: name/van & distances: To stop,yard,a/yard,0,9/a,1,0 | Transpose
          stops: name,x,y,demand (m3),demand (kg)/a,1,1,4,40 & vehicles: name,capacity/van,"10; 100" | which of its numbers
          stops: name,x,y,demand/a,1,1,"4; 40" & vehicles: name,capacity (kg),capacity (m3)/van,9,9 | which of its numbers
          stops: name,x,y/a,1,1 & vehicles: name,cost_per_distance/van,0.0000014 | six decimals
          """)
  void whatWouldBeMisreadIsRefused(String tables, String words) {
    assertThatThrownBy(() -> ROUTING.validate(files(tables))).hasMessageContaining(words);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"", "from", "from%to", "From \\ To", "km", "from to", "Column 1", "Distance (km)"})
  void theRowsOfAMatrixAreWhereATripBegins(String corner) {
    String tables =
        "stops: name/a & vehicles: name/van & distances: " + corner + ",yard,a/yard,0,9/a,1,0";

    JsonNode read = TypedTables.read("routing", files(tables)).instance();

    assertThat(read.at("/distances/yard/a").asInt()).isEqualTo(9);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          vehicles: name/van & settings: speed (mph),30 | true
          vehicles: name,cost per distance (USD%mile)/van,2 | true
          vehicles: name/van & settings: setting,value,unit/speed,8,m%s | true
          vehicles: name,cost per distance (EUR%km)/van,2 & settings: speed (kph),30 | false
          vehicles: name/van & settings: speed (mph),30 & distances: from,yard,a/yard,0,9/a,1,0 | false
          """)
  void latitudesGiveKilometresUnlessThereAreDistances(String tables, boolean refused) {
    List<InputFile> files =
        TypedTables.files(
            tables + " & stops: name,lat (deg),lon/a,51,1 & depots: name,lat,lon/yard,50,0");

    if (refused) {
      assertThatThrownBy(() -> ROUTING.validate(files))
          .hasMessageContaining("latitude gives it in km");
    } else {
      assertThat(ROUTING.validate(files)).isEmpty();
    }
  }

  @Test
  void workAtAFilesDepotGetsAWarning() {
    InputFile vrplib =
        TypedTables.file(
            "two.vrp",
            "TYPE : CVRP/DIMENSION : 2/EDGE_WEIGHT_TYPE : EUC_2D/CAPACITY : 5/NODE_COORD_SECTION/1 0 0/2 2 3/DEMAND_SECTION/1 3/2 5/DEPOT_SECTION/1/-1/EOF/");
    assertThat(ROUTING.validate(List.of(vrplib))).singleElement().asString().contains("depot 1");
  }
}
