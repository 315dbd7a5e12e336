package io.solveq.api.internal.http;

import io.solveq.common.Job;
import jakarta.ws.rs.core.Response;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.Map;

/** Responses that are files. */
public final class Attachments {
  public static final String TEXT = "text/plain; charset=utf-8";
  public static final String CSV = "text/csv; charset=utf-8";
  public static final String XLSX =
      "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet";

  private Attachments() {}

  /** The name may be a user's, so all but plain characters are encoded. */
  public static Response attachment(Object content, String type, String name) {
    String encoded =
        URLEncoder.encode(name, StandardCharsets.UTF_8).replace("+", "%20").replace("*", "%2A");
    return Response.ok(content, type)
        .header(
            "Content-Disposition",
            "attachment; filename=\""
                + name.replaceAll("[^A-Za-z0-9._-]", "_")
                + "\"; filename*=UTF-8''"
                + encoded)
        .build();
  }

  /** A file about a job, with a name such as {@code knapsack-1a2b3c4d.csv}. */
  public static Response attachment(Object content, Job job, String extension) {
    String type =
        Map.of("csv", CSV, "xlsx", XLSX, "zip", "application/zip").getOrDefault(extension, TEXT);
    return attachment(
        content, type, job.model() + "-" + job.id().toString().substring(0, 8) + "." + extension);
  }
}
