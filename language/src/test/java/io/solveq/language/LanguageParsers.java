package io.solveq.language;

import io.solveq.formats.fuzz.Fuzzing;
import io.solveq.language.internal.DeepStack;
import io.solveq.language.internal.evaluation.Translation;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;

/** The Jazzer target: any text is generated and reported on, or refused with a reason. */
public enum LanguageParsers implements Fuzzing.Parser {
  MATHPROG;

  /** A loop of up to 1e10 rounds is allowed, and only the child process's time limit ends it. */
  private static final Pattern LARGE_NUMBER =
      Pattern.compile("\\d{3}|\\d\\.?[eE]\\+?0*[2-9]|[eE]\\+?\\d\\d");

  public static void fuzzerTestOneInput(byte[] data) {
    Fuzzing.feed(values(), data);
  }

  @Override
  public void read(byte[] data) {
    String text = LARGE_NUMBER.matcher(new String(data, StandardCharsets.UTF_8)).replaceAll("7");
    DeepStack.call(
        () -> {
          Translation model = Texts.translation(text, List.of(), List.of());
          return model.report(new double[model.generate(line -> {}).columns().size()], null, null);
        });
  }

  @Override
  public void writeSeeds(Path folder) throws IOException {
    for (int seed = 1; seed <= 10; seed++) {
      Files.writeString(folder.resolve("random-" + seed), new RandomModel(seed).text());
    }
    Files.writeString(
        folder.resolve("beyond"),
        """
        set J := 1..3; var x {J} integer >= 0 <= 5; var b binary;
        minimize far: abs(x[1] - 2) + max {j in J} x[j] + <<1, 2; 0, 1, 3>> x[2] + x[3]^2;
        maximize near: min(x[1], x[2]); s.t. apart: alldiff {j in J} x[j];
        s.t. rule {j in J}: b = 1 ==> x[j] >= 1 else x[j] <= 4;
        drop rule[2]; objective far keeping 0.9 then near; check card(J) = 3;
        solve; display x, far, J; for {j in J} { printf "%d %s\\n", x[j].val, time2str(j, "%Y") > "out"; }
        table T {j in J} OUT "CSV" "t.csv": j ~ J, x[j].dual ~ D;
        """);
  }
}
