package io.solveq.cli.stack;

import com.sun.security.auth.module.UnixSystem;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** Whom Postgres runs as. It refuses to run as root. */
enum PostgresAccount {
  /** The ordinary user who started the stack. */
  CURRENT(),
  /** Root's files without root's powers, in a user namespace. */
  NAMESPACE("unshare", "--user"),
  /** For root where namespaces are forbidden, as in most containers. */
  NOBODY("setpriv", "--reuid=65534", "--regid=65534", "--clear-groups");

  private static final int NOBODY_ID = 65534;

  private final List<String> prefix;

  PostgresAccount(String... prefix) {
    this.prefix = List.of(prefix);
  }

  /** A database that exists stays with the account that made it. */
  static PostgresAccount choose(Path folder) throws IOException {
    if (new UnixSystem().getUid() != 0) {
      return CURRENT;
    }
    if (Files.exists(folder) && Files.getAttribute(folder, "unix:uid").equals(NOBODY_ID)) {
      return NOBODY;
    }
    return Stream.of(NAMESPACE, NOBODY)
        .filter(account -> Processes.succeeds(account.run(List.of("true"))))
        .findFirst()
        .orElseThrow(
            () ->
                new StackException(
                    "Postgres will not run as root, and neither unshare nor setpriv works here;"
                        + " run Solveq as an ordinary user"));
  }

  List<String> run(List<String> command) {
    return Stream.concat(prefix.stream(), command.stream()).toList();
  }

  void give(Path file) throws IOException {
    if (this == NOBODY) {
      Files.setAttribute(file, "unix:uid", NOBODY_ID);
    }
  }
}
