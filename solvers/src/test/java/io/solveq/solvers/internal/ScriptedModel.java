package io.solveq.solvers.internal;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.sun.jna.NativeLibrary;
import com.sun.jna.Platform;
import io.solveq.catalog.internal.BuiltModel;
import io.solveq.catalog.internal.CatalogModel;
import io.solveq.catalog.internal.LoadedInstance;
import io.solveq.common.ModelInfo;
import io.solveq.common.internal.Json;
import io.solveq.formats.internal.files.InputFile;
import io.solveq.modeling.Table;
import io.solveq.modeling.View;
import io.solveq.program.internal.OwnMethod;
import io.solveq.program.internal.Program;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeSet;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A model whose instance is a word: the key of a program that a test has registered, or the name of
 * a way to misbehave, which also works in a child process.
 */
public final class ScriptedModel implements CatalogModel {
  static final String NAME = "scripted";
  static final AtomicInteger BUILDS = new AtomicInteger();

  private static final Map<String, Built> REGISTERED = new ConcurrentHashMap<>();

  static String register(Program program, @Nullable OwnMethod method) {
    String key = UUID.randomUUID().toString();
    REGISTERED.put(key, new Built(program, Optional.ofNullable(method)));
    return key;
  }

  @Override
  public LoadedInstance read(List<InputFile> files) {
    try (InputStream content = files.get(0).source().open()) {
      String word = new String(content.readAllBytes(), StandardCharsets.UTF_8);
      return new LoadedInstance(
          List.of(),
          (variant, parameters, log) -> {
            BUILDS.incrementAndGet();
            return REGISTERED.containsKey(word) ? REGISTERED.get(word) : misbehave(word, log);
          });
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static Built misbehave(String how, Consumer<String> log) {
    log.accept("about to " + how);
    List<long[]> hoard = new ArrayList<>();
    switch (how) {
      case "throw" -> throw new IllegalStateException("the depot is closed");
      case "crash" ->
          NativeLibrary.getInstance(Platform.C_LIBRARY_NAME).getFunction("abort").invokeVoid(null);
      case "spin" -> {
        while (hoard.isEmpty()) {
          Thread.onSpinWait();
        }
      }
      case "hoard" -> {
        while (true) {
          hoard.add(new long[100_000]);
        }
      }
      case "print" -> {
        System.out.println("noise from Java");
        NativeLibrary.getInstance(Platform.C_LIBRARY_NAME)
            .getFunction("write")
            .invokeLong(new Object[] {1, "noise from C", 12L});
      }
      case "flood" ->
          IntStream.range(0, 50_000).forEach(i -> log.accept("line " + i + " " + "x".repeat(90)));
      case "show environment" ->
          log.accept("environment " + new TreeSet<>(System.getenv().keySet()));
      default -> {}
    }
    return new Built(
        how.equals("search") ? Samples.marketSplit(false) : Samples.knapsack(), Optional.empty());
  }

  private record Built(Program program, Optional<OwnMethod> ownMethod) implements BuiltModel {
    @Override
    public JsonNode solution(double[] values) {
      return Json.MAPPER.valueToTree(Arrays.copyOf(values, program.columns().size()));
    }

    @Override
    public String text(double[] values) {
      return solution(values).toString();
    }

    @Override
    public List<Table> tables(double[] values) {
      return List.of(new Table("first", List.of("value"), List.of(List.of(values[0]))));
    }

    @Override
    public List<View> views(double[] values) {
      return List.of();
    }

    @Override
    public JsonNode specification() {
      return Json.MAPPER.createObjectNode();
    }
  }

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public String version() {
    return "7";
  }

  @Override
  public String description() {
    return "Does what a test tells it to";
  }

  @Override
  public List<ModelInfo.Variant> variants() {
    return List.of(new ModelInfo.Variant("default", "", schema()));
  }

  @Override
  public List<ModelInfo.Objective> objectives() {
    return List.of();
  }

  @Override
  public JsonNode schema() {
    return Json.MAPPER.createObjectNode();
  }

  @Override
  public InputFile example() {
    return InputFile.of("word", new byte[0]);
  }

  @Override
  public InputFile generate(long seed, int size) {
    return example();
  }

  @Override
  public ObjectNode parameters(String variant, ObjectNode given) {
    return given;
  }

  @Override
  public List<String> validate(List<InputFile> files) {
    return List.of();
  }
}
