package io.solveq.catalog.internal.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.ortools.sat.CpModelProto;
import io.solveq.catalog.internal.BuiltModel;
import io.solveq.catalog.internal.Catalog;
import io.solveq.common.internal.input.BadInput;
import io.solveq.formats.internal.files.FileTypes;
import io.solveq.formats.internal.files.InputFile;
import io.solveq.modeling.internal.binding.RecordJson;
import io.solveq.program.internal.Direction;
import io.solveq.program.internal.NamedObjective;
import io.solveq.program.internal.Program;
import io.solveq.program.internal.rules.UploadedCpModel;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CpSatTest {
  private static final String TWO =
      "variables { name: 'x' domain: [0, 9] } variables { domain: [0, 1] } ";

  private static InputFile file(String text) {
    return InputFile.of("instance", text.getBytes(StandardCharsets.UTF_8));
  }

  private static BuiltModel build(InputFile file) {
    return new CpSat().read(List.of(file)).build("default", RecordJson.object(), line -> {});
  }

  private static List<String> broken(String text, double... values) {
    return ((UploadedCpModel) build(file(text)).program().rules().get(0).rule())
        .broken()
        .apply(values);
  }

  @Test
  void textAndBinaryAreToldFromContentAndGiveOneModel() {
    CpModelProto model = CpSat.oneMachine(1, 5);
    List<InputFile> files =
        List.of(
            InputFile.of("instance", model.toByteArray()),
            new InputFile("instance", 0, new CpSat().example().source()));
    for (InputFile file : files) {
      assertThat(FileTypes.identifyUnlessPacked(file, Catalog.bundled().fileTypes()).type().name())
          .isEqualTo("cpsat");
      UploadedCpModel rule = (UploadedCpModel) build(file).program().rules().get(0).rule();
      assertThat(rule.proto()).isEqualTo(model.toBuilder().clearObjective().build().toByteArray());
    }
  }

  @Test
  void aNegativeScalingFactorIsAMaximumInTheUsersOwnUnits() {
    NamedObjective objective =
        build(
                file(
                    TWO
                        + "objective { vars: [0, -2] coeffs: [-3, 2] offset: -4 scaling_factor: -1 }"))
            .program()
            .stages()
            .get(0)
            .objective();
    assertThat(objective.sense()).isEqualTo(Direction.MAXIMIZE);
    assertThat(objective.formula().evaluate(new double[] {5, 1})).isEqualTo(21);
  }

  @Test
  void assumptionsHolesAndTheObjectivesDomainAreChecked() {
    String model =
        "variables { name: 'x' domain: [0, 2, 5, 9] } variables { domain: [0, 1] } assumptions: -2 "
            + "objective { vars: 0 coeffs: 1 domain: [0, 6] }";
    assertThat(broken(model, 5, 0)).isEmpty();
    assertThat(broken(model, 3, 0)).containsExactly("x is 3, which is outside its domain");
    assertThat(broken(model, 5, 1)).singleElement().asString().contains("assumptions");
    assertThat(broken(model, 7, 0)).singleElement().asString().contains("objective's domain");
  }

  @Test
  void anOverflowBreaksAConstraintInsteadOfWrappingIntoItsDomain() {
    String model =
        TWO + "constraints { linear { vars: 0 coeffs: 4611686018427387904 domain: [0, 0] } }";
    assertThat(broken(model, 4, 0)).hasSize(1);
  }

  @Test
  void emptyAndRepeatedNamesStayApartInTheSolution() {
    BuiltModel built = build(file(TWO + "variables { name: 'x' domain: [0, 9] }"));
    assertThat(built.solution(new double[] {1, 0, 3}).toString())
        .isEqualTo("{\"values\":{\"x#0\":1,\"var#1\":0,\"x#2\":3}}");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          constraints { linear { vars: 7 coeffs: 1 domain: [0, 1] } } | constraints[0].linear.vars has 7
          constraints { linear { vars: 0 domain: [0, 1] } }           | as many vars as coeffs
          constraints { linear { vars: 0 coeffs: 1 domain: [3, 1] } } | in rising order
          constraints { bool_or { literals: 0 } }                     | not a variable of 0 or 1
          constraints { no_overlap { intervals: 0 } }                 | not the index of an interval
          constraints { table { vars: [0, 1] values: 1 } }            | whole tuples
          constraints { int_div { } }                                 | two exprs
          constraints { sorted { } }                                  | not the text of a CpModelProto
          constraints { linear { vars: 0                              | not the text of a CpModelProto
          variables { }                                               | empty domain
          objective { vars: 0 coeffs: 9007199254740993 }              | beyond 2^53
          """)
  void aModelWhosePartsDoNotFitIsRefusedWithThePlace(String part, String message) {
    assertThatThrownBy(() -> build(file(TWO + part)))
        .isInstanceOf(BadInput.class)
        .hasMessageContaining(message);
  }

  @Test
  void aDamagedBinaryIsRefusedOrCanBeChecked() {
    byte[] whole = CpSat.oneMachine(2, 4).toByteArray();
    Random random = new Random(1);
    int refused = 0;
    for (int round = 0; round < 2000; round++) {
      byte[] damaged = whole.clone();
      damaged[random.nextInt(whole.length)] = (byte) random.nextInt(256);
      try {
        Program program = build(InputFile.of("model.pb", damaged)).program();
        UploadedCpModel rule = (UploadedCpModel) program.rules().get(0).rule();
        assertThat(rule.broken().apply(new double[program.columns().size()])).isNotNull();
      } catch (BadInput e) {
        refused++;
      }
    }
    assertThat(refused).isBetween(1000, 1999);
  }

  @Test
  void theBuildLogNamesTheUnpackedFile() throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(packed)) {
      out.write(TWO.getBytes(StandardCharsets.UTF_8));
    }
    List<String> log = new ArrayList<>();
    new CpSat()
        .read(List.of(InputFile.of("two.pbtxt.gz", packed.toByteArray())))
        .build("default", RecordJson.object(), log::add);
    assertThat(log).singleElement().asString().startsWith("Read \"two.pbtxt\": 2 variables");
  }

  @Test
  void anEmptyArchiveIsRefusedByEachModelOfFiles() throws IOException {
    ByteArrayOutputStream zip = new ByteArrayOutputStream();
    new ZipOutputStream(zip).close();
    for (FileModel model : List.of(new Mip(), new CpSat())) {
      assertThatThrownBy(() -> model.validate(List.of(InputFile.of("a.zip", zip.toByteArray()))))
          .isInstanceOf(BadInput.class)
          .hasMessageContaining("but there are 0");
    }
  }
}
