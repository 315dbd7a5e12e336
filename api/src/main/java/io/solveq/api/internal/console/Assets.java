package io.solveq.api.internal.console;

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
import java.nio.charset.StandardCharsets;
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
      Pattern.compile("[a-z0-9-]+(?:/[a-z0-9-]+){0,3}\\.(js|css|svg)");
  private static final Map<String, String> TYPES =
      Map.of("js", "text/javascript", "css", "text/css", "svg", "image/svg+xml");
  private static final Map<String, String> WEBJARS =
      Map.of("d3.js", "META-INF/resources/webjars/d3/7.9.0/dist/d3.min.js");

  private final Map<String, Asset> loaded = new ConcurrentHashMap<>();

  private record Asset(String text, String type, EntityTag tag) {}

  @GET
  @Path("{name:.+}")
  public Response get(Request request, @RestPath String name) {
    Asset asset = loaded.computeIfAbsent(name, Assets::load);
    Response.ResponseBuilder unchanged = request.evaluatePreconditions(asset.tag());
    return (unchanged != null ? unchanged : Response.ok(asset.text(), asset.type()))
        .tag(asset.tag())
        .header("Cache-Control", "no-cache")
        .build();
  }

  private static Asset load(String name) {
    Matcher valid = NAME.matcher(name);
    String resource = WEBJARS.getOrDefault(name, "console/" + name);
    try (InputStream in =
        valid.matches() ? Assets.class.getClassLoader().getResourceAsStream(resource) : null) {
      if (in == null) {
        throw new ApiError(404, "The console has no file " + RequestFaults.quote(name) + ".");
      }
      byte[] content = in.readAllBytes();
      CRC32 checksum = new CRC32();
      checksum.update(content);
      return new Asset(
          new String(content, StandardCharsets.UTF_8),
          TYPES.get(valid.group(1)) + "; charset=utf-8",
          new EntityTag(Long.toHexString(checksum.getValue())));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
