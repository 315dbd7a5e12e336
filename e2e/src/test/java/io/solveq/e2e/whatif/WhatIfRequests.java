package io.solveq.e2e.whatif;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.solveq.common.internal.Json;
import io.solveq.e2e.support.Http;
import io.solveq.formats.internal.Reference;

/** Requests on the reference instances. JSON here uses single quotes. */
final class WhatIfRequests {
  static final String LITTLE_DAIRY = "{'constrain': 'buy[milk] + buy[ice cream] <= 6'}";

  private WhatIfRequests() {}

  static ObjectNode of(String fields) {
    return Json.read("{" + fields.replace('\'', '"') + "}", ObjectNode.class);
  }

  static Http.Upload file(String name) {
    return Http.Upload.of(Reference.file(name));
  }
}
