package io.solveq.db.internal.connection;

import io.solveq.common.internal.settings.CannotStart;
import io.solveq.common.internal.settings.Setting;
import io.solveq.common.internal.settings.Settings;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;

/** Where Postgres is and how to sign in. */
public record DatabaseAddress(String url, String user, String password) {
  private static final String EXAMPLE = "jdbc:postgresql://localhost:5432/solveq";

  public static DatabaseAddress of(Settings settings) {
    String url = settings.required(Setting.DB_URL, EXAMPLE);
    if (!url.startsWith("jdbc:postgresql:")) {
      // The value is left out: it may hold a password.
      throw new CannotStart(
          Setting.DB_URL.variable() + " must be a JDBC address, such as " + EXAMPLE);
    }
    if (settings.text(Setting.DB_SSL_MODE).isPresent()) {
      url =
          with(
              url,
              "sslmode",
              settings.choice(
                  Setting.DB_SSL_MODE, "prefer", "disable", "require", "verify-ca", "verify-full"));
    }
    Optional<String> certificate = settings.text(Setting.DB_SSL_ROOT_CERT);
    if (certificate.isPresent()) {
      if (!Files.isReadable(Path.of(certificate.get()))) {
        throw settings.wrong(Setting.DB_SSL_ROOT_CERT, "a certificate file that can be read");
      }
      url = with(url, "sslrootcert", certificate.get());
    }
    return new DatabaseAddress(
        url,
        settings.text(Setting.DB_USER).orElse("solveq"),
        settings.text(Setting.DB_PASSWORD).orElse(""));
  }

  private static String with(String url, String name, String value) {
    return url
        + (url.contains("?") ? "&" : "?")
        + name
        + "="
        + URLEncoder.encode(value, StandardCharsets.UTF_8);
  }

  @Override
  public String toString() {
    return url.replaceFirst("\\?.*", "");
  }
}
