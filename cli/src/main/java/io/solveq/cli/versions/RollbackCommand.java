package io.solveq.cli.versions;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.solveq.cli.access.DatabaseFlag;
import io.solveq.cli.outcome.Refusal;
import io.solveq.cli.remote.Service;
import io.solveq.cli.terminal.Screen;
import io.solveq.client.internal.HttpTransport;
import io.solveq.client.internal.ServiceCall;
import io.solveq.common.ModelInfo;
import io.solveq.common.ModelVersion;
import io.solveq.common.internal.Json;
import io.solveq.common.internal.versions.ModelChoice;
import io.solveq.common.internal.versions.ModelSource;
import io.solveq.db.internal.models.ModelVersions;
import io.solveq.db.internal.models.Publications;
import io.solveq.db.internal.models.StoredVersion;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "rollback",
    description = "Make a stored version of a model current.",
    footer = {
      "%nIt also brings back a retired model.",
      "%nExamples:",
      "  solveq rollback roster",
      "  solveq rollback roster 5d1e09ab"
    })
public final class RollbackCommand implements Runnable {
  @Parameters(index = "0", paramLabel = "MODEL", description = "A published model.")
  String name = "";

  @Parameters(
      index = "1",
      arity = "0..1",
      paramLabel = "VERSION",
      description = "A version or a digest. Default: the one published before the current.")
  @Nullable String wanted;

  @Mixin DatabaseFlag database = new DatabaseFlag();

  @Option(
      names = "--text",
      description =
          "It is your tenant's own, in MathProg: go through the service, and not the database.")
  boolean text;

  @Override
  public void run() {
    if (text) {
      HttpTransport service = Service.connect();
      List<ModelVersion> all =
          service.items(ServiceCall.get("models", name, "versions"), ModelVersion.class).toList();
      ModelChoice choice =
          choose(all, service.read(ServiceCall.get("models", name), ModelInfo.class).retired());
      ObjectNode body =
          Json.MAPPER
              .createObjectNode()
              .put("model_version", choice.version())
              .put("model_digest", choice.digest());
      sayCurrent(
          service.read(
              ServiceCall.put("models", name, "current").body(body, List.of()), ModelInfo.class));
      return;
    }
    StoredVersion chosen =
        database.use(
            db -> {
              ModelVersions versions = new ModelVersions(db, ModelVersions.EVERYONE);
              List<StoredVersion> all = versions.of(name, 0, Integer.MAX_VALUE);
              if (all.isEmpty()) {
                throw notPublished(name);
              }
              StoredVersion version =
                  versions
                      .find(
                          choose(
                              all.stream().map(StoredVersion::shown).toList(),
                              all.get(0).retired()))
                      .orElseThrow();
              new Publications(db, ModelVersions.EVERYONE).use(version);
              return version;
            });
    Screen.OUT.line(name, " version ", chosen.inWords(), " is current.");
  }

  /** {@code all} has the newest first. */
  private ModelChoice choose(List<ModelVersion> all, boolean retired) {
    String given = wanted;
    if (given == null) {
      return all.stream()
          .dropWhile(version -> !version.current())
          .skip(retired ? 0 : 1)
          .map(version -> new ModelChoice(name, null, version.digest()))
          .findFirst()
          .orElseThrow(() -> Refusal.badInput("the current version of " + name + " is its oldest"));
    }
    boolean isDigest =
        given.matches("\\p{XDigit}{8,}")
            && all.stream().noneMatch(one -> one.version().equals(given));
    return new ModelChoice(name, isDigest ? null : given, isDigest ? given : null);
  }

  static void sayCurrent(ModelInfo model) {
    Screen.OUT.line(
        model.name(),
        " version ",
        model.version(),
        " (",
        ModelSource.shortened(requireNonNull(model.digest())),
        ") is current.");
  }

  static Refusal notPublished(String name) {
    return Refusal.badInput(
        "no plugin is named "
            + name
            + "; see `solveq models`. For a model in MathProg, add --text");
  }
}
