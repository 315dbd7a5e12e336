package io.solveq.api.internal.inspect;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.solveq.api.internal.http.Call;
import io.solveq.common.Job;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A place among a solution's variables or constraints. It names the solution wherever the job may
 * have a later one, since pages from two solutions add up to a plan that was never checked.
 */
record ListingCursor(int solution, int position, boolean namesSolution) {
  private static final Pattern NAMING = Pattern.compile("([1-9]\\d{0,8})-(\\d{1,9})");

  static ListingCursor of(Call call, Job job) {
    Matcher given = NAMING.matcher(String.valueOf(call.text("cursor")));
    return given.matches()
        ? new ListingCursor(
            Integer.parseInt(given.group(1)), Integer.parseInt(given.group(2)), true)
        : new ListingCursor(job.solutionCount(), call.position(), !job.state().hasEnded());
  }

  JsonNode onward(JsonNode page) {
    String next = page.path("next_cursor").textValue();
    return namesSolution && next != null
        ? ((ObjectNode) page).put("next_cursor", solution + "-" + next)
        : page;
  }
}
