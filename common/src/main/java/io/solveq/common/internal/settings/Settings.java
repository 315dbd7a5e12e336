package io.solveq.common.internal.settings;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Typed access to the environment. A wrong value is refused by its variable's name. */
public record Settings(Map<String, String> environment) {
  public static Settings fromEnvironment() {
    return new Settings(System.getenv());
  }

  public Optional<String> text(Setting setting) {
    return Optional.ofNullable(environment.get(setting.variable()))
        .filter(value -> !value.isBlank());
  }

  public String required(Setting setting, String example) {
    return text(setting)
        .orElseThrow(
            () ->
                new CannotStart(
                    setting.variable() + " is not set. Set it, for example to " + example));
  }

  public int integer(Setting setting, int fallback, int min, int max) {
    Optional<String> text = text(setting).map(String::strip);
    if (text.isEmpty()) {
      return fallback;
    }
    long value = text.get().matches("-?\\d{1,18}") ? Long.parseLong(text.get()) : Long.MIN_VALUE;
    if (value < min || value > max) {
      throw wrong(setting, "a whole number from " + min + " to " + max);
    }
    return (int) value;
  }

  public Duration seconds(Setting setting, int fallback, int min) {
    return Duration.ofSeconds(integer(setting, fallback, min, 30 * 86_400));
  }

  /** One of {@code choices}, the first of which is the default. */
  public String choice(Setting setting, String... choices) {
    String value = text(setting).orElse(choices[0]);
    if (!List.of(choices).contains(value)) {
      throw wrong(setting, "one of " + String.join(", ", choices));
    }
    return value;
  }

  public List<String> list(Setting setting) {
    return text(setting).stream()
        .flatMap(text -> Stream.of(text.split(",")))
        .map(String::strip)
        .filter(item -> !item.isEmpty())
        .toList();
  }

  /** How long a job stays a worker's after its last write. The API and workers must agree. */
  public Duration lease() {
    return seconds(Setting.LEASE_SECONDS, 10, 2);
  }

  /** How long ended jobs are kept, unless that is for ever. */
  public Optional<Duration> retention() {
    return Optional.of(Duration.ofDays(integer(Setting.RETENTION_DAYS, 0, 0, 36_500)))
        .filter(age -> !age.isZero());
  }

  public Optional<Path> plugins() {
    Optional<Path> folder = text(Setting.PLUGINS).map(Path::of);
    if (!folder.map(Files::isDirectory).orElse(true)) {
      throw wrong(Setting.PLUGINS, "a folder of jars");
    }
    return folder;
  }

  /** How many sample jobs a new process, or each slot of one, goes through. */
  public int rehearsals() {
    return integer(Setting.REHEARSALS, 6, 0, 10_000);
  }

  public CannotStart wrong(Setting setting, String expected) {
    return new CannotStart(
        setting.variable() + " is \"" + text(setting).orElse("") + "\", but must be " + expected);
  }
}
