package io.solveq.common.internal.versions;

import com.fasterxml.jackson.databind.JsonNode;
import io.solveq.common.internal.Json;
import org.jspecify.annotations.Nullable;

/** What a request says of its model. With neither a version nor a digest, it wants the current. */
public record ModelChoice(String name, @Nullable String version, @Nullable String digest) {
  public static ModelChoice current(String name) {
    return new ModelChoice(name, null, null);
  }

  /** A field of the wrong type counts as absent, and is refused where the request is bound. */
  public static ModelChoice of(JsonNode request) {
    JsonNode version = request.path("model_version");
    JsonNode digest = request.path("model_digest");
    return new ModelChoice(
        request.path("model").asText(),
        Json.isText(version) ? version.asText() : null,
        Json.isText(digest) ? digest.asText() : null);
  }

  /** What it asks beyond the name, or null. */
  public @Nullable String asked() {
    return digest != null ? "digest " + digest : version != null ? "version " + version : null;
  }
}
