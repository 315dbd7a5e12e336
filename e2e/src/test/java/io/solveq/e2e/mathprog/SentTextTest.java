package io.solveq.e2e.mathprog;

import static org.assertj.core.api.Assertions.assertThat;

import io.solveq.common.Job;
import io.solveq.common.Problem;
import io.solveq.common.Termination;
import io.solveq.e2e.files.Solves;
import io.solveq.e2e.support.Cli;
import io.solveq.e2e.support.Http;
import io.solveq.e2e.support.TestStack;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A model that comes with its job. */
class SentTextTest {
  private static final String PLAN =
      """
      set P; param gain {P}; param need {P};
      var make {P} >= 0;
      maximize profit: sum {p in P} gain[p] * make[p];
      s.t. hours: sum {p in P} need[p] * make[p] <= 12;
      solve;
      printf "%g an hour\\n", hours.dual;
      printf {p in P} "%s=%g\\n", p, make[p] > "../plan.txt";
      table T {p in P} OUT "CSV" "/made.csv": p ~ product, make[p] ~ amount;
      """;
  private static final String DATA = "param : P : gain need := door 3 2  window 5 4;\n";

  private final Http http = TestStack.shared().http();

  private Job solve(String model) {
    return http.solve(
        Map.of("model", "mathprog", "options", Map.of("relative_gap", 0)),
        Http.Upload.of("plan.mod", model));
  }

  private String refusal(Http.Upload... files) {
    return http.upload("/v1/jobs", Map.of("model", "mathprog"), files)
        .expect(422)
        .as(Problem.class)
        .detail();
  }

  @ParameterizedTest
  @CsvSource({"omit, c, 0", "omit, c[1], 5", "relax, c, 0", "relax, c[1], 5"})
  void aChangeToAnImplicationReachesItsElse(String change, String name, double least) {
    Map<String, Object> request =
        Map.of(
            "changes",
            List.of(
                Map.of(change, name),
                Map.of("pin", "open", "value", 1),
                Map.of("pin", "x[1]", "value", 0),
                Map.of("pin", "x[2]", "value", least)));
    Job job =
        http.solve(
            request,
            Http.Upload.of(
                "plan.mod",
                """
                var open binary; var x {1..2} >= 0, <= 10; minimize o: x[1] + x[2];
                s.t. c {i in 1..2}: open = 0 ==> x[i] <= 0 else x[i] >= 5;
                """));

    assertThat(job.termination()).isEqualTo(Termination.OPTIMAL);
    assertThat(job.objective()).isEqualTo(least);
  }

  @Test
  void omittingALogicalConstraintOfAnNlFileOmitsAllItsParts() {
    // The sum of two variables up to 9 is maximized, while both are at most 1.
    String lines =
        "g3 1 1 0| 2 0 1 0 0 1| 0 0| 0 0| 0 0 0| 0 0 0 1| 0 0 0 0 0| 0 2| 0 0| 0 0 0 0 0|"
            + "L0|o21|o23|v0|n1|o23|v1|n1|O0 1|n0|b|0 0 9|0 0 9|k1|0|G0 2|0 1|1 1|";
    Http.Upload model = Http.Upload.of("both.nl", lines.replace('|', '\n'));
    Http.Upload names = Http.Upload.of("both.row", "both\nsum\n");

    assertThat(http.solve(Map.of(), model, names).objective()).isEqualTo(2);
    assertThat(
            http.solve(Map.of("changes", List.of(Map.of("omit", "both"))), model, names)
                .objective())
        .isEqualTo(18);
  }

  @ParameterizedTest
  @CsvSource({
    "omit, a, 0.00 0.67 2.33",
    "omit, c, 3.00 0.00 0.00",
    "relax, b, 2.00 0.00 1.00",
    "relax, a, 2.00 0.00 1.00"
  })
  void aPrintedDualIsItsOwnConstraintsAfterAChange(String change, String row, String duals) {
    Job job =
        http.solve(
            Map.of("changes", List.of(Map.of(change, row))),
            Http.Upload.of(
                "plan.mod",
                """
                var x >= 0; var y >= 0; maximize p: 3 * x + 2 * y;
                s.t. a: x + y <= 4; s.t. b: x + 3 * y <= 9; s.t. c: x <= 3;
                solve; printf "%.2f %.2f %.2f", a.dual, b.dual, c.dual;
                """));

    assertThat(http.get("/v1/jobs/" + job.id() + "/solution?format=text").text().strip())
        .isEqualTo(duals);
  }

  @Test
  void modelAndDataAreToldApartByContentAndWhatIsPrintedBecomesDownloads() {
    Job job = http.solve(null, Http.Upload.of("a.txt", DATA), Http.Upload.of("b.txt", PLAN));
    String solution = "/v1/jobs/" + job.id() + "/solution";

    assertThat(job.model()).isEqualTo("mathprog");
    assertThat(job.objective()).isEqualTo(18);
    assertThat(http.get(solution + "?format=text").text()).isEqualTo("1.5 an hour\n");
    assertThat(http.get(solution + "?file=../plan.txt").expect(200).text())
        .isEqualTo("door=6\nwindow=0\n");
    assertThat(http.get(solution + "?file=/made.csv").expect(200).text().lines())
        .hasSize(3)
        .first()
        .isEqualTo("product,amount");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          minimize f: abs(x - 2.5) + abs(y + 1);                                  | 0.5
          maximize f: abs(x - 1) - abs(y);                                        | 6
          maximize f: max(x, 2 * y) + min(x, -y);                                 | 10
          minimize f: <<-1, 2; -1, 3, -2>> x;                                     | -3
          maximize f: <<-1, 2; -1, 3, -2>> x;                                     | 6
          minimize f: (x - 1.4)^2 + (y - x)^2;                                    | 0.16
          maximize f: x * y; s.t. c: x + y = 3;                                   | 2
          maximize f: x + y; s.t. c: alldiff (x, y);                              | 9
          var b binary; maximize f: x + 3 * b; s.t. c: b = 1 ==> x <= 1;          | 5
          var b binary; minimize f: y - 20 * b; c: b = 0 ==> y >= 0 else y >= 2;  | -18
          maximize f: x; s.t. c: x <= 1; drop c;                                  | 5
          maximize f: x; minimize g: y; s.t. c: x + y = 1; objective g;           | -4
          maximize f: x; maximize g: y; c: x + y <= 5; objective f keeping 0.6 then g; | 2
          """)
  void whatGoesBeyondLinearHasTheOptimumThatCountingGives(String statements, double optimum) {
    Job job = solve("var x integer >= -5 <= 5; var y integer >= -5 <= 5;\n" + statements);

    assertThat(job.termination()).as("%s", job).isEqualTo(Termination.OPTIMAL);
    Solves.assertSame(job.objective(), optimum, statements);
  }

  @Test
  void aMissingValueNamesItsIndicesAndTheConstraintThatNeededIt() {
    assertThat(
            refusal(
                Http.Upload.of("plan.mod", PLAN),
                Http.Upload.of("plan.dat", DATA.replace("5 4", "5 ."))))
        .contains("plan.mod", "line 4", "need[window]", "hours");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          var x {1..1e12}; minimize f: sum {i in 1..1e12} x[i];                     | the limit is
          set S := {1..1e4, 1..1e4, 1..1e4}; var x; c {(i,j,k) in S}: x >= i;       | the limit is
          param p {n in 0..1e9} := p[n+1] + 1; var x >= p[0]; minimize f: x;        | levels deep
          param p {n in 0..99} symbolic := if n = 0 then 'ab' else p[n-1] & p[n-1]; printf p[99]; | characters
          set S; table T IN "ODBC" "DSN=plans" "S": S <- [A];                       | CSV
          set S; table T IN "CSV" "elsewhere.csv": S <- [A];                        | elsewhere.csv
          var x; s.t. c: x >= 1 minimize f: x;                                      | cannot stand here
          printf if {1, 2} not within {1} then 'a' else 'b';                        | two readings
          """)
  void whatCannotOrMustNotBeDoneIsRefusedAtOnce(String model, String reason) {
    assertThat(refusal(Http.Upload.of("plan.mod", model))).contains("plan.mod", reason);
  }

  @Test
  void theCommandsSendPublishAndRollBack(@TempDir Path folder) throws IOException {
    Cli cli = Cli.against(http.uri());
    Path model = Files.writeString(folder.resolve("plan.mod"), PLAN);
    Path data = Files.writeString(folder.resolve("plan.dat"), DATA);
    assertThat(cli.run("submit", model, data).expect(0).out()).contains("18 (maximize profit)");

    assertThat(cli.run("publish", "joinery", model, data).expect(0).out())
        .contains("joinery version 1");
    http.publish(
            "joinery", Http.Upload.of("plan.mod", PLAN.replace("12", "24")), Http.Upload.of(data))
        .expect(200);
    assertThat(http.solve(Map.of("model", "joinery"), Http.Upload.of(data)).objective())
        .isEqualTo(36);
    cli.run("rollback", "joinery", "--text").expect(0);
    assertThat(http.solve(Map.of("model", "joinery"), Http.Upload.of(data)).objective())
        .isEqualTo(18);
  }
}
