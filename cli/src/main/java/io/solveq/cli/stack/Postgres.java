package io.solveq.cli.stack;

import io.solveq.common.internal.settings.WorkFolder;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.security.SecureRandom;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** A Postgres server that syncs every commit and asks every connection for a password. */
public final class Postgres extends StackPart {
  public static final String USER = "solveq";

  private final Installation installation;
  private final int port = Ports.free();
  private final Path folder;

  Postgres(Installation installation, DataFolder data) {
    // SIGINT is its fast shutdown. On SIGTERM it would wait for every client to leave.
    super(data, "postgres", "INT");
    this.installation = installation;
    this.folder = data.resolve("postgres");
  }

  /** The settings that lead to the Postgres of whichever stack runs on this data folder. */
  public static Map<String, String> settingsIn(Path data) {
    try {
      // The fourth line of its lock file is its port.
      String port =
          Files.readAllLines(
                  data.resolve("postgres/data/postmaster.pid"), StandardCharsets.ISO_8859_1)
              .get(3);
      return settings(
          url(port.strip()), Files.readString(data.resolve("postgres/password")).strip());
    } catch (java.nio.file.NoSuchFileException | IndexOutOfBoundsException e) {
      throw new StackException(
          "no stack is running on "
              + data
              + "; start one, name another with --data, or set SOLVEQ_DB_URL");
    } catch (IOException e) {
      throw new StackException("cannot read the data folder " + data, e);
    }
  }

  static Map<String, String> settings(String url, String password) {
    return Map.of("SOLVEQ_DB_URL", url, "SOLVEQ_DB_USER", USER, "SOLVEQ_DB_PASSWORD", password);
  }

  public String url() {
    return url(String.valueOf(port));
  }

  private static String url(String port) {
    return "jdbc:postgresql://" + Ports.LOOPBACK + ":" + port + "/postgres";
  }

  public String password() {
    try {
      return Files.readString(folder.resolve("password")).strip();
    } catch (IOException e) {
      throw new StackException("cannot read the database's password", e);
    }
  }

  public Connection connect() throws SQLException {
    return DriverManager.getConnection(url(), USER, password());
  }

  @Override
  ProcessBuilder prepare() throws IOException {
    PostgresAccount account = PostgresAccount.choose(folder);
    Path cache =
        Installation.userCache()
            .filter(usable -> account != PostgresAccount.NOBODY)
            .orElse(data.resolve("cache"));
    Path bin = PostgresBinaries.unpack(installation.postgresJar(), cache);
    if (!Files.exists(folder)) {
      initialize(bin, account);
    }
    removeStaleLock();
    return command(
        account,
        bin.resolve("postgres").toString(),
        "-D",
        folder.resolve("data").toString(),
        "--port=" + port,
        "--listen_addresses=" + Ports.LOOPBACK,
        "--unix_socket_directories=",
        "--fsync=on",
        "--synchronous_commit=on",
        "--max_connections=300",
        "--timezone=UTC");
  }

  @Override
  boolean isReady() {
    try (Connection connection = connect()) {
      return !connection.isClosed();
    } catch (SQLException e) {
      return false;
    }
  }

  /** Builds in a temporary folder, so that a half-made database is never taken for a whole one. */
  private void initialize(Path bin, PostgresAccount account) throws IOException {
    Path partial = data.resolve("postgres.new");
    WorkFolder.delete(partial);
    account.give(DataFolder.createPrivate(partial));
    byte[] secret = new byte[24];
    new SecureRandom().nextBytes(secret);
    Path password = partial.resolve("password");
    Files.createFile(
        password,
        PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rw-------")));
    Files.writeString(
        password, HexFormat.of().formatHex(secret), java.nio.file.StandardOpenOption.SYNC);
    account.give(password);
    ProcessBuilder initdb =
        command(
            account,
            bin.resolve("initdb").toString(),
            "--pgdata=" + partial.resolve("data"),
            "--username=" + USER,
            "--pwfile=" + password,
            "--auth=scram-sha-256",
            "--encoding=UTF8",
            "--locale=C",
            "--locale-provider=builtin",
            "--builtin-locale=C.UTF-8",
            "--no-instructions");
    Process process = logged(initdb).start();
    data.remember(name(), process.toHandle());
    if (process.onExit().join().exitValue() != 0) {
      throw failure("could not create its database");
    }
    Files.move(partial, folder);
  }

  /**
   * Postgres refuses to start while the id in its lock file is in use, even by a zombie or, after a
   * reboot, by some other program.
   */
  private void removeStaleLock() throws IOException {
    Path lock = folder.resolve("data/postmaster.pid");
    if (!Files.exists(lock)) {
      return;
    }
    String id =
        Files.readAllLines(lock, StandardCharsets.ISO_8859_1).stream().findFirst().orElse("");
    boolean held =
        id.matches("\\d{1,10}")
            && ProcessHandle.of(Long.parseLong(id))
                .filter(Processes::isRunning)
                .flatMap(process -> process.info().command())
                .filter(program -> program.endsWith("/postgres"))
                .isPresent();
    if (!held) {
      Files.delete(lock);
    }
  }

  private static ProcessBuilder command(PostgresAccount account, String... command) {
    ProcessBuilder builder =
        new ProcessBuilder(account.run(List.of(command))).directory(new File("/"));
    builder.environment().keySet().retainAll(Set.of("PATH"));
    return builder;
  }
}
