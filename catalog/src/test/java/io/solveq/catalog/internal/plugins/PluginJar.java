package io.solveq.catalog.internal.plugins;

import static org.assertj.core.api.Assertions.assertThat;

import io.solveq.common.internal.pipe.Folders;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import javax.tools.ToolProvider;
import org.apache.commons.io.function.Uncheck;

/**
 * Builds plugin jars as an author would. Its usual model buys a demand at a price, which it reads
 * from its own jar like its name and version, so a new build needs no compiler.
 */
public final class PluginJar {
  public static final String SERVICES = "META-INF/services/io.solveq.modeling.Model";

  private static final String SHOP =
      """
      package com.example.shop;

      import io.solveq.modeling.*;
      import jakarta.validation.constraints.*;
      import java.util.*;

      public class Shop implements Model<Shop.Order, Var, Shop.Bill> {
        static final Objective COST = Objective.minimize("cost", "What is paid");
        static final List<String> BUILD = read();

        public record Order(@Positive int demand, @Default("") @Email String from) implements Validated {
          public void validate(Faults faults) {
            if (demand == 13) throw new ArithmeticException("thirteen is unlucky");
            if (demand > Integer.parseInt(BUILD.get(3))) faults.at("demand").add("is too much");
            if (!editions().isEmpty()) faults.warn("validated with " + editions());
          }
        }

        public record Line(String item, long bought, double paid) {}

        public record Bill(List<Line> lines, String editions) {}

        public record Doubled(@Default("2") int times) implements Variant<Order, Var> {
          public void extend(Formulation f, Order order, Var buy) {
            f.constraint("more", times == 0 ? null : buy.ge(times * order.demand()));
            if (times == 1) f.solveWith("guess", search -> search.offer(Map.of(buy, 0)));
          }
        }

        static List<String> read() {
          try (var in = Shop.class.getResourceAsStream("build.txt")) {
            return new String(in.readAllBytes()).lines().toList();
          } catch (java.io.IOException e) {
            throw new IllegalStateException(e);
          }
        }

        static String editions() {
          return edition(com.fasterxml.jackson.databind.ObjectMapper.class)
              + edition(org.apache.commons.lang3.StringUtils.class);
        }

        static String edition(Class<?> library) {
          try {
            return (String) library.getField("EDITION").get(null);
          } catch (ReflectiveOperationException ours) {
            return "";
          }
        }

        static double price() { return Double.parseDouble(BUILD.get(2)); }

        public String name() { return BUILD.get(0); }

        public String version() { return BUILD.get(1); }

        public Var formulate(Formulation f, Order order) {
          Var buy = f.integer("buy").bounded(0, 1e6);
          f.constraint("demand", buy.ge(order.demand()));
          f.optimize(COST, buy.times(price()));
          return buy;
        }

        public Bill solution(Order order, Var buy, Values values) {
          long bought = values.whole(buy);
          return new Bill(List.of(new Line("bread", bought, bought * price())), editions());
        }

        public List<View> views(Order order, Bill bill) {
          return List.of(new View.Bars("Paid", List.of(new View.Bar("bread", bill.lines().get(0).paid(), null))));
        }

        public Order example() { return new Order(7, ""); }

        public List<FileType> fileTypes() {
          String mark = name() + " order";
          return List.of(new FileType(name(), "Order", List.of(), start -> start.lines().contains(mark)));
        }

        public Optional<Order> parse(TextFile file) {
          String demand = file.text().lines().skip(1).findFirst().orElse("");
          while (demand.equals("wait")) java.util.concurrent.locks.LockSupport.park();
          return Optional.of(file.validated(new Order(Integer.parseInt(demand), "")));
        }
      }
      """;

  private static final Map<String, Map<String, byte[]>> COMPILED = new ConcurrentHashMap<>();

  private final Map<String, byte[]> entries = new TreeMap<>();

  public static PluginJar shop(String name, String version, double price) {
    return shop(name, version, price, 100_000);
  }

  /** It refuses a demand above {@code most}. */
  public static PluginJar shop(String name, String version, double price, int most) {
    return of(SHOP)
        .with(SERVICES, "com.example.shop.Shop")
        .with("com/example/shop/build.txt", "%s\n%s\n%s\n%s".formatted(name, version, price, most));
  }

  /** The same model in a package of its own, so that it can lie beside another. */
  public static PluginJar separateShop(String name, String version, double price) {
    return of(SHOP.replace("com.example.shop", "com.example." + name))
        .with(SERVICES, "com.example." + name + ".Shop")
        .with(
            "com/example/" + name + "/build.txt",
            "%s\n%s\n%s\n100000".formatted(name, version, price));
  }

  /** Stand-ins for other editions of two libraries that the service has too. */
  public static PluginJar libraries(String edition) {
    String source = "package %s; public class %s { public static String EDITION = \"%s\"; }";
    return of(source.formatted(
            "com.fasterxml.jackson.databind", "ObjectMapper", "jackson-" + edition))
        .and(of(source.formatted("org.apache.commons.lang3", "StringUtils", ", lang-" + edition)));
  }

  /** The classes of one source file, which may use the shop's. */
  public static PluginJar of(String source) {
    PluginJar jar = new PluginJar();
    jar.entries.putAll(COMPILED.computeIfAbsent(source, key -> Uncheck.get(() -> compile(source))));
    return jar;
  }

  public PluginJar and(PluginJar other) {
    entries.putAll(other.entries);
    return this;
  }

  public PluginJar with(String path, String text) {
    entries.put(path, text.getBytes(StandardCharsets.UTF_8));
    return this;
  }

  public PluginJar without(String path) {
    entries.remove(path);
    return this;
  }

  /** The same entries always give the same bytes. */
  public Path writeTo(Path file) {
    try (ZipOutputStream jar = new ZipOutputStream(Files.newOutputStream(file))) {
      for (Map.Entry<String, byte[]> entry : entries.entrySet()) {
        ZipEntry next = new ZipEntry(entry.getKey());
        next.setTimeLocal(LocalDateTime.of(2030, 1, 1, 0, 0));
        jar.putNextEntry(next);
        jar.write(entry.getValue());
      }
      return file;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static Map<String, byte[]> compile(String source) throws IOException {
    Path folder = Files.createTempDirectory("plugin-");
    try {
      String name = source.replaceFirst("(?s).*?public (?:class|record) (\\w+).*", "$1");
      Path classes = Files.createDirectory(folder.resolve("classes"));
      Files.writeString(
          Files.createDirectories(folder.resolve("known/com/example/shop")).resolve("Shop.java"),
          SHOP);
      ByteArrayOutputStream errors = new ByteArrayOutputStream();
      ToolProvider.getSystemJavaCompiler()
          .run(
              null,
              null,
              errors,
              "-proc:none",
              "-implicit:none",
              "-nowarn",
              "-d",
              classes.toString(),
              "-cp",
              System.getProperty("java.class.path"),
              "-sourcepath",
              folder.resolve("known").toString(),
              Files.writeString(folder.resolve(name + ".java"), source).toString());
      assertThat(errors.toString(StandardCharsets.UTF_8)).isEmpty();
      Map<String, byte[]> compiled = new TreeMap<>();
      try (Stream<Path> files = Files.walk(classes)) {
        for (Path file : files.filter(Files::isRegularFile).toList()) {
          compiled.put(classes.relativize(file).toString(), Files.readAllBytes(file));
        }
      }
      return compiled;
    } finally {
      Folders.delete(folder);
    }
  }
}
