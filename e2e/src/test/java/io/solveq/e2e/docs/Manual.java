package io.solveq.e2e.docs;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.solveq.common.internal.Json;
import io.solveq.e2e.support.TestStack;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A page of the docs as a script. Its {@code sh} blocks run in order in one shell. Each line of a
 * {@code text} block must be in the output of the block before it, where … stands for anything.
 */
final class Manual {
  private static final Pattern BLOCK = Pattern.compile("(?ms)^```(\\w*)\\n(.*?)^```$");

  /**
   * Tested in commands.UpCommandTest and commands.DemoCommandTest, or the build that is running
   * now.
   */
  private static final Pattern TESTED_ELSEWHERE =
      Pattern.compile("(?m)^(\\./solveq (demo|up)|mvn verify)\\s*(#.*)?$");

  private static final String SEPARATOR = "--- next block ---";

  /** Status 3 is a job that ended with no solution, which some pages show on purpose. */
  private static final String PROLOGUE =
      """
      set -uo pipefail
      trap 'status=$?; [ $status = 3 ] || { echo "status $status from: $BASH_COMMAND"; exit 1; }' ERR
      curl() { command curl --silent --show-error ${strict:-} --noproxy '*' "$@"; }
      # The system's Python is the one that gets the system's PuLP.
      [ -x /usr/bin/python3 ] && python3() { /usr/bin/python3 "$@"; }
      """;

  private final String page;
  private final List<String> commands = new ArrayList<>();
  private final Map<Integer, String> shown = new HashMap<>();

  Manual(String page) throws IOException {
    this.page = page;
    for (Matcher block = BLOCK.matcher(Files.readString(TestStack.CHECKOUT.resolve(page)));
        block.find(); ) {
      switch (block.group(1)) {
        case "sh" -> commands.add(TESTED_ELSEWHERE.matcher(block.group(2)).replaceAll(""));
        case "text" -> shown.put(commands.size() - 1, block.group(2));
        case "json" -> Json.read(block.group(2), JsonNode.class);
        default ->
            throw new AssertionError(page + " has a block that no test reads: " + block.group());
      }
    }
  }

  static boolean canRun(String command) throws IOException, InterruptedException {
    return new ProcessBuilder("bash", "-c", PROLOGUE + command)
            .redirectErrorStream(true)
            .redirectOutput(ProcessBuilder.Redirect.DISCARD)
            .start()
            .waitFor()
        == 0;
  }

  /** The whole output stays in e2e/target/manuals. */
  void follow(Path folder, URI service) throws IOException, InterruptedException {
    assertThat(commands).isNotEmpty();
    Files.createSymbolicLink(
        folder.resolve("solveq"), TestStack.CHECKOUT.resolve("cli/target/solveq/bin/solveq"));
    Files.createSymbolicLink(folder.resolve("examples"), TestStack.CHECKOUT.resolve("examples"));
    String script = script().replace("http://localhost:8080", service.toString());
    Path transcript =
        Files.createDirectories(TestStack.CHECKOUT.resolve("e2e/target/manuals"))
            .resolve(page.replace('/', '-') + ".txt");
    ProcessBuilder shell =
        new ProcessBuilder("bash", "-c", script)
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .redirectOutput(transcript.toFile());
    shell
        .environment()
        .putAll(
            Map.of(
                "SOLVEQ_URL", service.toString(), "no_proxy", "*", "PYTHONDONTWRITEBYTECODE", "1"));
    Process process = shell.start();
    try {
      process.getOutputStream().close();
      assertThat(process.waitFor(3, TimeUnit.MINUTES)).as("%s ends", page).isTrue();
    } finally {
      process.descendants().forEach(ProcessHandle::destroyForcibly);
      process.destroyForcibly();
      // JUnit warns of links that lead out of its folder.
      Files.delete(folder.resolve("solveq"));
      Files.delete(folder.resolve("examples"));
    }
    String output = Files.readString(transcript);
    assertThat(process.exitValue()).as("%s printed:%n%s", page, output).isZero();
    String[] outputs = output.split(SEPARATOR, -1);
    List<String> missing = new ArrayList<>();
    shown.forEach(
        (block, text) ->
            text.lines()
                .filter(line -> !pattern(line).matcher(outputs[block]).find())
                .forEach(missing::add));
    assertThat(missing).as("lines of %s that are not in %s", page, transcript).isEmpty();
  }

  /** A page that shows its output may show a refusal. Any other block must not get one. */
  private String script() {
    return IntStream.range(0, commands.size())
        .mapToObj(
            i ->
                "strict=%s\n%s\necho; echo '%s'\n"
                    .formatted(
                        shown.containsKey(i) ? "" : "--fail-with-body", commands.get(i), SEPARATOR))
        .collect(Collectors.joining("", PROLOGUE, ""));
  }

  /** Columns widen with their content, so a run of spaces matches any other. */
  private static Pattern pattern(String line) {
    return Pattern.compile(
        Stream.of(line.strip().split("…", -1))
            .map(
                part ->
                    Stream.of(part.split(" +", -1))
                        .map(Pattern::quote)
                        .collect(Collectors.joining(" +")))
            .collect(Collectors.joining(".*")));
  }
}
