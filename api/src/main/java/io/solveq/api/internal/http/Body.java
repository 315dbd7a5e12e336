package io.solveq.api.internal.http;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.solveq.api.internal.errors.ApiError;
import io.solveq.common.Fault;
import io.solveq.common.internal.input.RequestFaults;
import io.solveq.formats.internal.files.InputFile;
import java.util.List;

/** A request's JSON and its files. Anything large is on disk until the response has ended. */
public record Body(JsonNode json, List<InputFile> files) {

  /** The JSON, which must be an object. */
  public ObjectNode object() {
    if (json instanceof ObjectNode object) {
      return object;
    }
    throw ApiError.of(
        422, List.of(Fault.at("", "must be a JSON object, but is " + RequestFaults.quote(json))));
  }
}
