package io.solveq.db.internal.connection;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.solveq.common.internal.settings.Settings;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DatabaseAddressTest {
  private static final String URL = "jdbc:postgresql://localhost/solveq";

  private static DatabaseAddress of(Map<String, String> environment) {
    return DatabaseAddress.of(new Settings(environment));
  }

  @Test
  void theTlsSettingsJoinTheAddress(@TempDir Path folder) throws IOException {
    Path certificate = Files.createFile(folder.resolve("a&b.crt"));

    DatabaseAddress address =
        of(
            Map.of(
                "SOLVEQ_DB_URL",
                URL,
                "SOLVEQ_DB_SSL_MODE",
                "verify-full",
                "SOLVEQ_DB_SSL_ROOT_CERT",
                certificate.toString()));

    assertThat(address.url())
        .startsWith(URL + "?sslmode=verify-full&sslrootcert=")
        .endsWith("a%26b.crt");
  }

  @Test
  void aCertificateThatCannotBeReadIsNamed(@TempDir Path folder) {
    String absent = folder.resolve("absent.crt").toString();

    assertThatThrownBy(() -> of(Map.of("SOLVEQ_DB_URL", URL, "SOLVEQ_DB_SSL_ROOT_CERT", absent)))
        .hasMessageContainingAll("SOLVEQ_DB_SSL_ROOT_CERT", absent);
  }

  @Test
  void aPasswordIsNeverShown() {
    assertThat(
            of(Map.of("SOLVEQ_DB_URL", URL + "?password=hunter2", "SOLVEQ_DB_PASSWORD", "hunter2")))
        .hasToString(URL);
    assertThatThrownBy(() -> of(Map.of("SOLVEQ_DB_URL", "postgres://me:hunter2@localhost/solveq")))
        .hasMessageContaining("must be a JDBC address")
        .hasMessageNotContaining("hunter2");
  }
}
