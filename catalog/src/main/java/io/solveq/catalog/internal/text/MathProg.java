package io.solveq.catalog.internal.text;

import io.solveq.catalog.internal.LoadedInstance;
import io.solveq.catalog.internal.files.FileModel;
import io.solveq.formats.internal.files.FileTypes;
import io.solveq.formats.internal.files.InputFile;
import io.solveq.formats.internal.files.OpenedFiles;
import io.solveq.language.internal.DeepStack;
import io.solveq.language.internal.evaluation.Translation;
import io.solveq.language.internal.syntax.MathProgParser.VariableDeclarationContext;
import io.solveq.modeling.FileType;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A model in GNU MathProg that comes with each job, beside its data. */
public final class MathProg extends FileModel {
  private static final FileType TYPE =
      new FileType(
          "mathprog",
          "MathProg",
          List.of("mod", "gmpl"),
          FileTypes.amongFirstLines(
              20,
              "(?s)(set|param|var)\\s+[\\p{L}_]\\w*\\s*([;{,:<>'\"]|within|dimen|integer|binary|default|symbolic).*"));

  private static final String EXAMPLE =
      """
      # Open depots, and serve each town from one of them
      set DEPOT;
      set TOWN;
      param rent {DEPOT} >= 0;        # Of a depot that is open
      param cost {DEPOT, TOWN} >= 0;  # Of serving a town from a depot

      var open {DEPOT} binary;
      var serve {DEPOT, TOWN} binary;

      minimize total: sum {d in DEPOT} (rent[d] * open[d] + sum {t in TOWN} cost[d,t] * serve[d,t]);
      s.t. served {t in TOWN}: sum {d in DEPOT} serve[d,t] = 1;
      s.t. only_if_open {d in DEPOT, t in TOWN}: serve[d,t] <= open[d];

      data;
      """;

  public MathProg() {
    super(
        "mathprog",
        "Any model in GNU MathProg, the open subset of AMPL, with its data.",
        "MathProg model with its data section",
        List.of());
  }

  @Override
  public List<FileType> fileTypes() {
    return List.of(TYPE);
  }

  @Override
  public InputFile example() {
    return generate(1, 5);
  }

  @Override
  public InputFile generate(long seed, int size) {
    Random random = new Random(seed);
    List<String> depots =
        IntStream.rangeClosed(1, Math.max(3, size / 4)).mapToObj(number -> "D" + number).toList();
    String towns =
        IntStream.rangeClosed(1, size)
            .mapToObj(number -> "T" + number)
            .collect(Collectors.joining(" "));
    StringBuilder text =
        new StringBuilder(EXAMPLE)
            .append("set TOWN := ")
            .append(towns)
            .append(";\nparam : DEPOT : rent :=");
    depots.forEach(
        depot -> text.append("  ").append(depot).append(' ').append(random.nextInt(20, 50)));
    text.append(";\nparam cost : ").append(towns).append(" :=");
    for (String depot : depots) {
      text.append("\n        ").append(depot).append("  ");
      random.ints(size, 10, 60).forEach(cost -> text.append(' ').append(cost));
    }
    return InputFile.of(
        "depots.mod", text.append(";\n").toString().getBytes(StandardCharsets.UTF_8));
  }

  @Override
  public boolean isCheckedByBuilding() {
    return true;
  }

  /** The text is a stranger's, so it is not even parsed outside a child process. */
  @Override
  public List<String> validate(List<InputFile> files) {
    return List.of();
  }

  /** Files are stored in no order, so the one with the most variables leads, as a core does. */
  @Override
  public LoadedInstance read(List<InputFile> sent) {
    List<String> warnings = new ArrayList<>();
    TextFiles files;
    try (OpenedFiles opened = new OpenedFiles(sent, fileTypes())) {
      files = DeepStack.call(() -> TextFiles.of(opened.list(), warnings::add));
    }
    files
        .models()
        .sort(
            Comparator.comparing(
                file ->
                    -file.statements().stream()
                        .filter(VariableDeclarationContext.class::isInstance)
                        .count()));
    return new LoadedInstance(
        List.copyOf(warnings),
        (variant, parameters, log) ->
            DeepStack.call(
                () -> {
                  Translation model =
                      new Translation(
                          files.models(),
                          files.tables(),
                          warning -> log.accept("Warning: " + warning));
                  return TextBuild.of(files.models(), files.withData(model), log);
                }));
  }
}
