package io.solveq.cli.remote;

import com.fasterxml.jackson.databind.JsonNode;
import io.solveq.cli.outcome.Refusal;
import io.solveq.client.internal.HttpTransport;
import io.solveq.client.internal.ServiceCall;
import java.util.List;
import java.util.Locale;
import java.util.UUID;
import java.util.regex.Pattern;

/** The short ids that commands show and take. */
public final class Ids {
  private static final int SHORT = 8;
  private static final Pattern WHOLE = Pattern.compile("[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}");

  private Ids() {}

  public static String shorten(Object id) {
    return id.toString().substring(0, SHORT);
  }

  public static UUID job(HttpTransport service, String given) {
    return resolve(service, "jobs", "job", given);
  }

  public static UUID study(HttpTransport service, String given) {
    return resolve(service, "studies", "study", given);
  }

  /** Takes a whole id, the start of one, or {@code last}. */
  private static UUID resolve(HttpTransport service, String list, String noun, String given) {
    String prefix = given.equals("last") ? null : given.toLowerCase(Locale.ROOT);
    if (prefix != null && WHOLE.matcher(prefix).matches()) {
      return UUID.fromString(prefix);
    }
    if (prefix != null && !prefix.matches("[0-9a-f][0-9a-f-]{0,34}")) {
      throw Refusal.badInput(
          "\"%s\" is not the id of a %s; give the start of one, or `last`".formatted(given, noun));
    }
    int wanted = prefix == null ? 1 : 5;
    List<String> found =
        service
            .items(
                ServiceCall.get(list).query("id_prefix", prefix).query("limit", wanted),
                JsonNode.class)
            .limit(wanted)
            .map(item -> item.path("id").asText())
            .toList();
    if (found.isEmpty()) {
      throw Refusal.badInput(
          prefix == null
              ? "there is no " + noun + " yet"
              : "no " + noun + " starts with " + prefix);
    }
    if (found.size() > 1) {
      throw Refusal.badInput(
          "more than one %s starts with %s:\n  %s"
              .formatted(noun, prefix, String.join("\n  ", found)));
    }
    return UUID.fromString(found.get(0));
  }
}
