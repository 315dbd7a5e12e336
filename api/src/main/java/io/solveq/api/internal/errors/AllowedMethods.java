package io.solveq.api.internal.errors;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import io.vertx.ext.web.Router;
import jakarta.enterprise.event.Observes;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A route's methods, by the OpenAPI document. Quarkus would list those of all routes, or none. */
final class AllowedMethods {
  /** Read on first use. */
  private static final class Routes {
    static final Map<String, String> BY_PATTERN = read();
  }

  void install(@Observes Router router) {
    router
        .options("/v1/*")
        .blockingHandler(
            context ->
                of(context.normalizedPath())
                    .ifPresentOrElse(
                        methods -> context.response().putHeader("Allow", methods).end(),
                        context::next));
  }

  /** The value of the header {@code Allow}. */
  static Optional<String> of(String path) {
    return Routes.BY_PATTERN.entrySet().stream()
        .filter(route -> path.matches(route.getKey()))
        .map(Map.Entry::getValue)
        .findFirst();
  }

  private static Map<String, String> read() {
    try (InputStream document =
        AllowedMethods.class.getResourceAsStream("/META-INF/openapi.yaml")) {
      return new YAMLMapper()
          .readTree(requireNonNull(document))
          .path("paths")
          .propertyStream()
          .collect(
              Collectors.toMap(
                  route -> route.getKey().replaceAll("\\{\\w+}", "[^/]+"),
                  route -> methods(route.getValue())));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static String methods(JsonNode route) {
    return Stream.concat(route.propertyStream().map(Map.Entry::getKey), Stream.of("options"))
        .map(method -> method.toUpperCase(Locale.ROOT))
        .collect(Collectors.joining(", "));
  }
}
