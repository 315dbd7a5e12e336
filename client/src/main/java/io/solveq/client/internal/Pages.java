package io.solveq.client.internal;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Collections;
import java.util.Iterator;
import org.jspecify.annotations.Nullable;

/** The items of a list, following its cursor. */
final class Pages extends LazySource {
  private final HttpTransport transport;
  private final ServiceCall list;
  private Iterator<JsonNode> items = Collections.emptyIterator();
  private @Nullable ServiceCall nextPage;

  Pages(HttpTransport transport, ServiceCall list) {
    this.transport = transport;
    this.list = list;
    this.nextPage = list;
  }

  @Override
  @Nullable JsonNode next() {
    while (!items.hasNext() && nextPage != null) {
      JsonNode page = transport.json(nextPage);
      items = page.required("items").iterator();
      String cursor = page.path("next_cursor").textValue();
      nextPage = cursor == null ? null : list.query("cursor", cursor);
    }
    return items.hasNext() ? items.next() : null;
  }
}
