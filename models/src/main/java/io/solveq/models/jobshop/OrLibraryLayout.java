package io.solveq.models.jobshop;

import io.solveq.modeling.TextFile;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * The text layout of the OR-Library: a line with the numbers of jobs and machines, then a line for
 * each job with a machine and a duration for each step. Lines that start with # are comments.
 */
final class OrLibraryLayout {
  private static final Pattern SIZES = Pattern.compile("\\s*\\d+\\s+\\d+\\s*");
  private static final Pattern WORD = Pattern.compile("\\S+");

  /** The library's own file puts a title, between rows of plus signs, above each instance. */
  private static final Pattern TITLE = Pattern.compile("[^,;\\t{]*");

  private static final int MOST_TITLE_LINES = 5;

  private final TextFile file;
  private final List<String> lines;

  private OrLibraryLayout(TextFile file) {
    this.file = file;
    this.lines = file.text().lines().map(line -> line.replaceFirst("#.*", "")).toList();
  }

  static Optional<Shop> read(TextFile file) {
    OrLibraryLayout layout = new OrLibraryLayout(file);
    int[] used =
        IntStream.range(0, layout.lines.size())
            .filter(i -> !layout.lines.get(i).replace("+", "").isBlank())
            .toArray();
    for (int i = 0; i < Math.min(used.length, MOST_TITLE_LINES); i++) {
      String line = layout.lines.get(used[i]);
      if (SIZES.matcher(line).matches()) {
        return Optional.of(layout.shop(used[i], Arrays.copyOfRange(used, i + 1, used.length)));
      }
      if (!TITLE.matcher(line).matches() || line.matches("[\\d\\s]+")) {
        break;
      }
    }
    return Optional.empty();
  }

  private Shop shop(int header, int[] jobLines) {
    List<MatchResult> sizes = words(header);
    int jobs = number(header, sizes.get(0));
    int machines = number(header, sizes.get(1));
    if (jobLines.length != jobs) {
      throw file.fault(
          (jobLines.length > jobs ? jobLines[jobs] : lines.size() - 1) + 1,
          1,
          "Line %d announces %d jobs, but %d follow. Send the whole file, with one line for each job"
              .formatted(header + 1, jobs, jobLines.length));
    }
    List<List<Shop.Step>> steps = Arrays.stream(jobLines).mapToObj(i -> job(i, machines)).toList();
    return file.validated(new Shop(steps));
  }

  private List<Shop.Step> job(int line, int machines) {
    List<MatchResult> words = words(line);
    if (words.size() != 2L * machines) {
      throw file.fault(
          line + 1,
          1,
          "The line has %d numbers, but a job needs a machine and a duration for each of %d steps"
              .formatted(words.size(), machines));
    }
    List<Shop.Step> steps = new ArrayList<>();
    for (int i = 0; i < words.size(); i += 2) {
      int machine = number(line, words.get(i));
      // Some collections count machines from 1.
      if (machine > machines) {
        throw file.fault(
            line + 1,
            words.get(i).start() + 1,
            "Machine %d is not one of the %d. Give each step's machine, then its duration"
                .formatted(machine, machines));
      }
      steps.add(new Shop.Step(String.valueOf(machine), number(line, words.get(i + 1))));
    }
    return steps;
  }

  private List<MatchResult> words(int line) {
    return WORD.matcher(lines.get(line)).results().toList();
  }

  private int number(int line, MatchResult word) {
    if (!word.group().matches("\\d{1,9}")) {
      throw file.fault(
          line + 1,
          word.start() + 1,
          "\"%.40s\" is not a whole number from 0 to 999999999".formatted(word.group()));
    }
    return Integer.parseInt(word.group());
  }
}
