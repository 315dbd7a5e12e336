package io.solveq.e2e.openapi;

import com.fasterxml.jackson.databind.JsonNode;
import io.solveq.common.internal.Json;
import io.solveq.e2e.support.Http;
import io.solveq.e2e.support.Reply;
import java.net.URI;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * Makes requests, holds each request and response against the contract, and notes which routes
 * succeeded.
 */
final class RouteTour {
  private final Contract contract;
  private final Set<String> succeeded = new TreeSet<>();
  private final List<String> faults = new ArrayList<>();

  RouteTour(Contract contract) {
    this.contract = contract;
  }

  Reply call(Http http, String method, String target, @Nullable JsonNode body, int status) {
    Reply reply =
        http.send(
            method,
            target,
            body == null ? null : "application/json",
            body == null ? new byte[0] : Json.bytes(body));
    String route = hold(method, target, reply.expect(status));
    if (body != null && reply.status() < 300) {
      JsonNode content =
          contract.resolve(contract.operations().get(route).path("requestBody")).path("content");
      note(
          route + " request",
          contract.faults(content.required("application/json").required("schema"), body));
    }
    return reply;
  }

  /** Returns the route's name. */
  String hold(String method, String target, Reply reply) {
    String path = URI.create(target).getPath();
    String route =
        contract.operations().keySet().stream()
            .filter(name -> (method + " " + path).matches(name.replaceAll("\\{\\w+}", "[^/]+")))
            .findFirst()
            .orElseThrow(() -> new AssertionError("the document lacks " + method + " " + path));
    JsonNode responses = contract.operations().get(route).path("responses");
    String status = Integer.toString(reply.status());
    JsonNode response =
        contract.resolve(
            responses.path(responses.has(status) || reply.status() < 400 ? status : "default"));
    String place = method + " " + target + " " + status;
    String type = String.valueOf(reply.header("Content-Type")).replaceFirst(";.*", "");
    if (response.isMissingNode()
        || (reply.status() != 204 && !response.path("content").has(type))) {
      faults.add(place + ": the document has no such response of type " + type);
    } else if (type.endsWith("json")) {
      note(
          place,
          contract.faults(response.path("content").path(type).required("schema"), reply.json()));
    }
    if (response.path("headers").has("Location") && reply.header("Location") == null) {
      faults.add(place + ": no Location");
    }
    if (reply.status() < 300) {
      succeeded.add(route);
    }
    return route;
  }

  Set<String> succeeded() {
    return succeeded;
  }

  List<String> faults() {
    return faults;
  }

  private void note(String place, List<String> found) {
    found.stream().limit(5).forEach(fault -> faults.add(place + ": " + fault));
  }
}
