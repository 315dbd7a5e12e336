package io.solveq.cli.remote;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.solveq.cli.outcome.Refusal;
import io.solveq.client.internal.HttpTransport;
import io.solveq.client.internal.ServiceCall;
import io.solveq.client.internal.Wire;
import io.solveq.common.internal.Json;
import java.util.List;

/** The items of a list, gathered from its pages. */
public final class Listing {
  private static final int LARGEST_PAGE = 200;

  private Listing() {}

  /** One page of up to {@code limit} items, whose cursor leads to the rest. */
  public static ObjectNode fetch(HttpTransport service, ServiceCall list, int limit) {
    if (limit < 1) {
      throw Refusal.badInput("--limit is " + limit + ", but must be at least 1");
    }
    ObjectNode all = Json.MAPPER.createObjectNode();
    ArrayNode items = all.putArray("items");
    String cursor = null;
    do {
      int size = Math.min(LARGEST_PAGE, limit - items.size());
      JsonNode page = service.json(list.query("limit", size).query("cursor", cursor));
      page.required("items").forEach(items::add);
      cursor = page.path("next_cursor").textValue();
    } while (cursor != null && items.size() < limit);
    return all.put("next_cursor", cursor);
  }

  public static <T> List<T> items(JsonNode page, Class<T> type) {
    return page.required("items").valueStream().map(item -> Wire.convert(item, type)).toList();
  }
}
