package io.solveq.api.internal.console;

import static java.util.Objects.requireNonNull;

import io.solveq.api.internal.errors.ApiError;
import io.solveq.common.internal.input.RequestFaults;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.EntityTag;
import jakarta.ws.rs.core.Request;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.CRC32;
import org.jboss.resteasy.reactive.RestPath;

/**
 * Scripts and styles. Quarkus would let browsers keep each for a day, and so mix the modules of two
 * versions after an upgrade. These are tagged by content, and browsers ask before each use.
 */
@Path("/assets")
public final class Assets {
  private static final Pattern NAME =
      Pattern.compile("[\\w-]+(?:/[\\w-]+){0,3}(?:\\.min)?\\.(js|css|svg|woff2)");

  private static final Map<String, String> TYPES =
      Map.of(
          "js",
          "text/javascript; charset=utf-8",
          "css",
          "text/css; charset=utf-8",
          "svg",
          "image/svg+xml; charset=utf-8",
          "woff2",
          "font/woff2");

  /** Where the files lie whose names begin so. */
  private static final Map<String, String> LIBRARIES =
      Map.of(
          "d3.js", "META-INF/resources/webjars/d3/7.9.0/dist/d3.min.js",
          "katex/", "META-INF/resources/webjars/katex/0.18.11/dist/",
          "codemirror/", "META-INF/resources/_static/codemirror/5.65.19/");

  private final Map<String, Asset> loaded = new ConcurrentHashMap<>();

  private record Asset(byte[] content, String type, EntityTag tag) {}

  @GET
  @Path("{name:.+}")
  public Response get(Request request, @RestPath String name) {
    Asset asset = loaded.computeIfAbsent(name, Assets::load);
    Response.ResponseBuilder unchanged = request.evaluatePreconditions(asset.tag());
    return (unchanged != null ? unchanged : Response.ok(asset.content(), asset.type()))
        .tag(asset.tag())
        .header("Cache-Control", "no-cache")
        .build();
  }

  private static Asset load(String name) {
    Matcher valid = NAME.matcher(name);
    String resource =
        LIBRARIES.entrySet().stream()
            .filter(library -> name.startsWith(library.getKey()))
            .map(library -> library.getValue() + name.substring(library.getKey().length()))
            .findFirst()
            .orElse("console/" + name);
    try (InputStream in =
        valid.matches() ? Assets.class.getClassLoader().getResourceAsStream(resource) : null) {
      if (in == null) {
        throw new ApiError(404, "The console has no file " + RequestFaults.quote(name) + ".");
      }
      byte[] content = in.readAllBytes();
      CRC32 checksum = new CRC32();
      checksum.update(content);
      return new Asset(
          content,
          requireNonNull(TYPES.get(valid.group(1))),
          new EntityTag(Long.toHexString(checksum.getValue())));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
