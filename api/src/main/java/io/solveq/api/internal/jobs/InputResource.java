package io.solveq.api.internal.jobs;

import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.util.RawValue;
import io.solveq.api.internal.http.Attachments;
import io.solveq.api.internal.http.Call;
import io.solveq.common.internal.InstanceFiles;
import io.solveq.db.internal.jobs.StoredJob;
import io.solveq.formats.internal.files.InputFile;
import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.StreamingOutput;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.jboss.resteasy.reactive.RestPath;

/** Gives back what was submitted: the whole request, the one file, or several files as a zip. */
@Path("/v1")
public final class InputResource {
  private final JobFinder finder;
  private final StoredRequests requests;

  InputResource(JobFinder finder, StoredRequests requests) {
    this.finder = finder;
    this.requests = requests;
  }

  @GET
  @Path("/jobs/{id}/input")
  public Response input(RoutingContext context, @RestPath String id) throws IOException {
    Call call = Call.of(context);
    StoredJob stored = finder.find(call, id);
    List<InputFile> files = requests.files(stored, call);
    InputFile first = files.get(0);
    if (files.size() > 1) {
      return Attachments.attachment((StreamingOutput) out -> zip(files, out), stored.job(), "zip");
    }
    if (!InstanceFiles.isInline(first.name())) {
      return Attachments.attachment(
          (StreamingOutput) out -> copy(first, out),
          MediaType.APPLICATION_OCTET_STREAM,
          baseName(first));
    }
    try (InputStream in = first.source().open()) {
      String text = new String(in.readAllBytes(), StandardCharsets.UTF_8);
      ObjectNode request = StoredRequests.request(stored);
      return Response.ok(
              first.name().equals(InputFile.INLINE)
                  ? request.putRawValue("instance", new RawValue(text))
                  : request.put("instance", text),
              MediaType.APPLICATION_JSON)
          .build();
    }
  }

  private static void zip(List<InputFile> files, OutputStream out) throws IOException {
    ZipOutputStream zip = new ZipOutputStream(out);
    Set<String> taken = new HashSet<>();
    for (InputFile file : files) {
      String name = baseName(file);
      while (!taken.add(name)) {
        name = "_" + name;
      }
      zip.putNextEntry(new ZipEntry(name));
      copy(file, zip);
    }
    zip.finish();
  }

  /** Without folders, so that unpacking writes nowhere else. */
  private static String baseName(InputFile file) {
    return file.name().replaceFirst("(?s).*[/\\\\]", "");
  }

  private static void copy(InputFile file, OutputStream out) throws IOException {
    try (InputStream in = file.source().open()) {
      in.transferTo(out);
    }
  }
}
