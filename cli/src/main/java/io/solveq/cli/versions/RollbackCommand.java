package io.solveq.cli.versions;

import io.solveq.cli.access.DatabaseFlag;
import io.solveq.cli.outcome.Refusal;
import io.solveq.cli.terminal.Screen;
import io.solveq.common.internal.versions.ModelChoice;
import io.solveq.db.internal.models.ModelVersions;
import io.solveq.db.internal.models.Publications;
import io.solveq.db.internal.models.StoredVersion;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
    name = "rollback",
    description = "Make a stored version of a model current, in the database itself.",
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

  @Override
  public void run() {
    StoredVersion chosen =
        database.use(
            db -> {
              StoredVersion version = choose(new ModelVersions(db, ModelVersions.EVERYONE));
              new Publications(db, ModelVersions.EVERYONE).use(version);
              return version;
            });
    Screen.OUT.line(name, " version ", chosen.inWords(), " is current.");
  }

  private StoredVersion choose(ModelVersions versions) {
    List<StoredVersion> all = versions.of(name, 0, Integer.MAX_VALUE);
    String given = wanted;
    if (all.isEmpty()) {
      throw notPublished(name);
    } else if (given == null) {
      return all.stream()
          .dropWhile(version -> !version.current())
          .skip(all.get(0).retired() ? 0 : 1)
          .findFirst()
          .orElseThrow(() -> Refusal.badInput("the current version of " + name + " is its oldest"));
    }
    boolean isDigest =
        given.matches("\\p{XDigit}{8,}")
            && all.stream().noneMatch(one -> one.version().equals(given));
    return versions
        .find(new ModelChoice(name, isDigest ? null : given, isDigest ? given : null))
        .orElseThrow();
  }

  static Refusal notPublished(String name) {
    return Refusal.badInput(
        "no published model is named "
            + name
            + "; see `solveq models`. A bundled one has no other version, and cannot be retired");
  }
}
