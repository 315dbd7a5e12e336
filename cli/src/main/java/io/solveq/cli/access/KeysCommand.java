package io.solveq.cli.access;

import io.solveq.cli.outcome.JsonFlag;
import io.solveq.cli.outcome.Refusal;
import io.solveq.cli.terminal.Figures;
import io.solveq.cli.terminal.Screen;
import io.solveq.cli.terminal.Style;
import io.solveq.cli.terminal.StyledText;
import io.solveq.cli.terminal.TerminalTable;
import io.solveq.common.Page;
import io.solveq.common.internal.Json;
import io.solveq.db.internal.access.Keys;
import io.solveq.db.internal.access.Role;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "keys",
    description = "Create, list and revoke API keys, in the database itself.",
    synopsisSubcommandLabel = "COMMAND",
    footer = {"%nExample:", "  solveq keys create --tenant planning --role submit"})
public final class KeysCommand {
  @Command(
      name = "create",
      description = "Make a key. It is printed once, and only its hash is stored.",
      footer = {
        "%nExample:",
        "  solveq keys create --tenant planning --role read --name dashboard"
      })
  void create(
      @Option(
              names = "--tenant",
              paramLabel = "NAME",
              defaultValue = "default",
              description = "Whose jobs it sees. Default: default.")
          String tenant,
      @Option(
              names = "--role",
              paramLabel = "ROLE",
              defaultValue = "submit",
              description = "read, submit or admin. Default: submit.")
          Role role,
      @Option(names = "--name", paramLabel = "TEXT", description = "What it is for.")
          @Nullable String name,
      @Mixin DatabaseFlag database,
      @Mixin JsonFlag json) {
    requireTenant(tenant);
    Keys.Created created = database.use(db -> new Keys(db).create(tenant, role, name));
    json.print(Json.MAPPER.valueToTree(created), () -> Screen.OUT.line(created.key()));
    String id = created.details().id();
    Screen.ERR.line(
        "Key %s of %s has the role %s. It cannot be shown again.".formatted(id, tenant, role));
  }

  @Command(
      name = "list",
      description = "List the keys of every tenant.",
      footer = {"%nExample:", "  solveq keys list --data ./trial"})
  void list(@Mixin DatabaseFlag database, @Mixin JsonFlag json) {
    List<Keys.Key> keys = database.use(db -> new Keys(db).list());
    json.print(Json.MAPPER.valueToTree(new Page<>(keys, null)), () -> print(keys));
  }

  private static void print(List<Keys.Key> keys) {
    StyledText revoked = Style.DOUBTFUL.of("revoked");
    new TerminalTable<>(keys)
        .word("ID", Keys.Key::id)
        .text("TENANT", Keys.Key::tenant)
        .word("ROLE", Keys.Key::role)
        .word("STATE", key -> key.revokedAt() == null ? Style.GOOD.of("active") : revoked)
        .text("NAME", Keys.Key::name)
        .extras(true)
        .number("CREATED", key -> Figures.ago(key.createdAt()))
        .print(Screen.OUT);
  }

  @Command(
      name = "revoke",
      description = "End a key, and the console's sessions that it began.",
      footer = {"%nExample:", "  solveq keys revoke 9c1e44a07b52"})
  void revoke(
      @Parameters(paramLabel = "ID", description = "The key's id, or the key itself.") String given,
      @Mixin DatabaseFlag database) {
    String id = given.replaceFirst("(?s)^" + Keys.PREFIX + "([^_]*)_.*", "$1");
    if (!database.use(db -> new Keys(db).revoke(id))) {
      throw Refusal.badInput("no key has the id " + id + "; see `solveq keys list`");
    }
    Screen.ERR.line("Revoked ", id);
  }

  static void requireTenant(String tenant) {
    if (!Keys.isTenant(tenant)) {
      throw Refusal.badInput(
          "\"" + tenant + "\" cannot name a tenant; use up to 100 letters, digits and . _ @ -");
    }
  }
}
