package io.solveq.db.internal.jobs;

import io.solveq.common.Options;
import io.solveq.common.internal.Json;
import io.solveq.common.internal.SolveOptions;
import io.solveq.db.internal.instances.InstanceRef;
import io.solveq.db.internal.instances.Upload;
import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.UUID;

/** A small job of a bundled model, which a new process rehearses with. */
public record SampleJob(String model, String variant, String file, String text) {
  /** No real pool can have this name. */
  public static final String POOL = "(rehearsal)";

  public static final NewJob.Origin ORIGIN = new NewJob.Origin(null, null, null, null);

  private static final SampleJob KNAPSACK =
      new SampleJob(
          "knapsack",
          "max_value",
          "items.json",
          """
          {"weights": [23, 31, 29, 44, 53, 38, 63, 85, 89, 82, 12, 47], "capacity": 265,
           "values": [42, 57, 49, 68, 60, 43, 67, 94, 97, 88, 31, 56]}
          """);

  private static final SampleJob LINEAR =
      new SampleJob(
          "mip",
          "default",
          "blend.mps",
          """
          NAME blend
          ROWS
           N cost
           G protein
           L fibre
           E mass
          COLUMNS
           oats cost 0.3 protein 0.13
           oats fibre 0.1 mass 1
           soy cost 0.9 protein 0.36
           soy fibre 0.09 mass 1
           corn cost 0.2 protein 0.09
           corn fibre 0.07 mass 1
          RHS
           rhs protein 18 fibre 9
           rhs mass 100
          BOUNDS
           UP bound corn 40
          ENDATA
          """);

  public static SampleJob ofRound(int round) {
    return round % 2 == 0 ? KNAPSACK : LINEAR;
  }

  /** No two rehearsals share one, so none waits for another's rows. */
  public static String newTenant() {
    return POOL + UUID.randomUUID();
  }

  public byte[] bytes() {
    return text.getBytes(StandardCharsets.UTF_8);
  }

  /** For a worker, which has no catalog to validate it with. */
  public NewJob toJob(String version) {
    byte[] bytes = bytes();
    Upload upload =
        Upload.of(
            List.of(new Upload.Part(file, bytes.length, () -> new ByteArrayInputStream(bytes))));
    Options options = SolveOptions.withDefaults(Json.read("{\"time_limit\": 2}", Options.class));
    return new NewJob(
        UUID.randomUUID(),
        new NewJob.Request(
            null,
            model,
            version,
            null,
            null,
            variant,
            Json.MAPPER.createObjectNode(),
            options,
            List.of(),
            null,
            Map.of(),
            0,
            POOL),
        new InstanceRef(newTenant(), upload.hash(), upload.names()),
        upload,
        null,
        ORIGIN,
        List.of());
  }
}
