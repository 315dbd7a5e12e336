package io.solveq.e2e.commands;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.solveq.cli.stack.Postgres;
import io.solveq.e2e.support.TestStack;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Map;
import org.apache.kafka.clients.admin.Admin;
import org.junit.jupiter.api.Test;

class EmbeddedStoresTest {
  private final TestStack stack = TestStack.shared();

  @Test
  void postgresSyncsEveryCommitAndListensOnLoopback() throws SQLException {
    assertThat(show("fsync")).isEqualTo("on");
    assertThat(show("synchronous_commit")).isEqualTo("on");
    assertThat(show("listen_addresses")).isEqualTo("127.0.0.1");
    assertThat(show("unix_socket_directories")).isEmpty();
  }

  @Test
  void postgresRefusesAWrongPassword() {
    String url = stack.settings().get("SOLVEQ_DB_URL");
    assertThatThrownBy(() -> DriverManager.getConnection(url, Postgres.USER, "guess"))
        .hasMessageContaining("password authentication failed");
  }

  @Test
  void theBrokerHasShareGroups() throws Exception {
    try (Admin admin = Admin.create(Map.of("bootstrap.servers", stack.bootstrapServers()))) {
      var features = admin.describeFeatures().featureMetadata().get().finalizedFeatures();
      assertThat(features.get("share.version").maxVersionLevel()).isPositive();
    }
  }

  private String show(String setting) throws SQLException {
    try (Connection connection = stack.connect();
        Statement statement = connection.createStatement();
        ResultSet row = statement.executeQuery("show " + setting)) {
      row.next();
      return row.getString(1);
    }
  }
}
