package io.solveq.solvers.fuzz;

import com.fasterxml.jackson.databind.node.ObjectNode;
import com.google.ortools.sat.CpModelProto;
import com.google.protobuf.TextFormat;
import io.solveq.catalog.internal.Catalog;
import io.solveq.catalog.internal.CatalogModel;
import io.solveq.common.Change;
import io.solveq.common.internal.Json;
import io.solveq.formats.fuzz.Fuzzing;
import io.solveq.formats.internal.files.InputFile;
import io.solveq.program.internal.Program;
import io.solveq.solvers.internal.changes.Changes;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;

/** The Jazzer targets for the parsers that need a model. What they accept must also be built. */
public enum ModelParsers implements Fuzzing.Parser {
  JOBSHOP(
      data -> build("jobshop", InputFile.of("shop.txt", data)),
      "2 3\n0 4 1 2 2 5\n2 1 0 3 1 6\n",
      "+++\n instance one\n+++\n# two jobs\n 2 2\n 1 7 2 1\n 2 3 1 4\n+++\n"),
  TSPLIB(
      data -> build("tsp", InputFile.of("input.tsp", data)),
      "NAME : points\nTYPE : TSP\nDIMENSION : 3\nEDGE_WEIGHT_TYPE : EUC_2D\nEDGE_DATA_FORMAT : ADJ_LIST\nNODE_COORD_SECTION\n1 0 0\n2 3 4\n3 6.5e0 0\nEDGE_DATA_SECTION\n1 2 3 -1\n-1\nFIXED_EDGES_SECTION\n1 2\n-1\nEOF\n",
      "TYPE: ATSP\nDIMENSION: 3\nEDGE_WEIGHT_TYPE: EXPLICIT\nEDGE_WEIGHT_FORMAT: FULL_MATRIX\nEDGE_WEIGHT_SECTION\n99 1 2\n3 99 4\n5 6 99\nEOF\n"),
  ROUTING(
      data -> build("routing", InputFile.of("input.txt", data)),
      "TYPE : VRPTW\nDIMENSION : 3\nVEHICLES : 2\nCAPACITY : 9\nSERVICE_TIME : 1\nEDGE_WEIGHT_TYPE : EUC_2D\nNODE_COORD_SECTION\n1 0 0\n2 3 4\n3 6.5 0\nDEMAND_SECTION\n1 0\n2 4\n3 6\nTIME_WINDOW_SECTION\n1 0 99\n2 5 20\n3 0 30\nDEPOT_SECTION\n1\n-1\nEOF\n",
      "TYPE: CVRP\nDIMENSION: 3\nCAPACITY: 9\nEDGE_WEIGHT_TYPE: EXPLICIT\nEDGE_WEIGHT_FORMAT: LOWER_ROW\nEDGE_WEIGHT_SECTION\n1 2 3\nDEMAND_SECTION\n1 0\n2 4\n3 6\nDEPOT_SECTION\n1\n-1\nEOF\n",
      "TWO\n\nVEHICLE\nNUMBER CAPACITY\n2 9\n\nCUSTOMER\nCUST NO. XCOORD. YCOORD. DEMAND READY TIME DUE DATE SERVICE TIME\n\n0 0 0 0 0 99 0\n1 3 4 5 0 20 1\n2 6 0 5 9 40 1\n"),
  CONSTRAINT(
      data -> constrain(new String(data, StandardCharsets.UTF_8)),
      "1 <= sum(pack) <= 3",
      "2(pack[0] - -pack[1]) / 4 + 'pack[2]' = 2.5e-1 * 2",
      "(pack[0] * pack[1])^2 + weight / value ≥ 1.6 weight"),
  NL(
      data -> build("nl", InputFile.of("model.nl", data)),
      ("g3 1 1 0|3 2 1 0 0 1|1 1|0 0|2 2 2|0 0 0 1|1 0 1 0 0|2 1|0 0|1 0 0 0 0|S0 2 sosno|0 -1|1 -"
              + "1|S4 1 ref|1 2.5|V3 1 0|0 2|o40|v1|C0|o54|3|o15|v3|o5|v0|n3|o64|2|s1|l2|n4|v1|L0|o72|o24|v"
              + "2|n1|o74|2|v1|v2|o20|o23|v0|n1|o22|v1|n2|O0 1|o35|o28|v1|n1|o2|v0|v1|o12|2|v0|v3|x1|0 1.5|"
              + "r|1 9|0 1 4|b|0 0 3|0 0 5|0 0 1|k2|1|2|J1 2|0 1|1 -2|G0 1|2 7|")
          .replace('|', '\n')),
  CPSAT(
      data -> build("cpsat", InputFile.of("model.pb.txt", data)),
      """
      variables { name: "x" domain: [0, 5] } variables { domain: [0, 1] } variables { domain: [0, 2, 4, 9] }
      constraints { enforcement_literal: -2 linear { vars: [0, 2] coeffs: [1, -3] domain: [0, 7] } }
      constraints { bool_or { literals: [1, -2] } }
      constraints { all_diff { exprs { vars: 0 coeffs: 1 } exprs { vars: 2 coeffs: 1 offset: 1 } } }
      constraints { interval { start { vars: 0 coeffs: 1 } size { offset: 2 } end { vars: 2 coeffs: 1 } } }
      constraints { cumulative { capacity { offset: 3 } intervals: 3 demands { offset: 1 } } }
      constraints { circuit { tails: [0, 1] heads: [1, 0] literals: [1, 1] } }
      constraints { table { exprs { vars: 0 coeffs: 1 } values: [1, 2] } }
      objective { vars: [0, 2] coeffs: [2, 1] offset: 1 scaling_factor: -1 }
      """);

  private static final Catalog CATALOG = Catalog.bundled();
  private static final Program KNAPSACK =
      build("knapsack", CATALOG.find("knapsack").orElseThrow().example());

  private final Consumer<byte[]> parser;
  private final List<String> seeds;

  ModelParsers(Consumer<byte[]> parser, String... seeds) {
    this.parser = parser;
    this.seeds = List.of(seeds);
  }

  public static void fuzzerTestOneInput(byte[] data) {
    Fuzzing.feed(values(), data);
  }

  @Override
  public void read(byte[] data) {
    parser.accept(data);
  }

  @Override
  public void writeSeeds(Path folder) throws IOException {
    for (String seed : seeds) {
      // A seed that is refused would lead nowhere.
      read(seed.getBytes(StandardCharsets.UTF_8));
      Files.writeString(folder.resolve(name() + "-" + seeds.indexOf(seed)), seed);
    }
    if (this == NL) {
      Files.write(folder.resolve("NL-binary"), binaryNl());
    } else if (this == CPSAT) {
      CpModelProto model = TextFormat.parse(seeds.get(0), CpModelProto.class);
      Files.write(folder.resolve("CPSAT-binary"), model.toByteArray());
    }
  }

  private static byte[] binaryNl() {
    ByteBuffer file = ByteBuffer.allocate(200).order(ByteOrder.LITTLE_ENDIAN);
    file.put(
        "b\n1 0 1\n0 1\n0 0\n0 1 0\n0 0 1 0\n0 0 0 0 0\n0 0\n0 0\n0 0 0 0 0\nO"
            .getBytes(StandardCharsets.UTF_8));
    file.putInt(0)
        .putInt(0)
        .put((byte) 'o')
        .putInt(2)
        .put((byte) 'v')
        .putInt(0)
        .put((byte) 'n')
        .putDouble(2);
    file.put((byte) 'b').put((byte) '2').putDouble(1);
    byte[] bytes = Arrays.copyOf(file.array(), file.position());
    NL.read(bytes);
    return bytes;
  }

  private static Program build(String name, InputFile file) {
    CatalogModel model = CATALOG.find(name).orElseThrow();
    String variant = model.variants().get(0).name();
    ObjectNode parameters = model.parameters(variant, Json.MAPPER.createObjectNode());
    return model.read(List.of(file)).build(variant, parameters, line -> {}).program();
  }

  private static void constrain(String text) {
    Changes.apply(KNAPSACK, List.of(new Change(null, null, null, null, null, text, null)));
  }
}
