package io.solveq.db.internal.connection;

import static java.util.Objects.requireNonNull;

import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import java.util.Properties;
import org.jdbi.v3.core.HandleCallback;
import org.jdbi.v3.core.HandleCallbackDecorator;
import org.postgresql.Driver;
import org.postgresql.PGConnection;
import org.postgresql.ds.PGSimpleDataSource;

/**
 * Opens connections to the primary, and gives them our settings. Behind a pooler a session is not
 * ours, and what is set on it would reach other clients and miss our own statements. There, each
 * transaction gets them.
 */
@SuppressWarnings("serial")
final class Sessions extends PGSimpleDataSource implements HandleCallbackDecorator {
  private final List<String> settings;
  private final DatabaseAddress address;
  private volatile boolean pooled;

  Sessions(DatabaseAddress address, List<String> settings) {
    this.address = address;
    this.settings = settings;
  }

  /** The address overrides them. */
  private Properties defaults() {
    Properties properties = new Properties();
    properties.setProperty("ApplicationName", "solveq");
    properties.setProperty("user", address.user());
    properties.setProperty("password", address.password());
    properties.setProperty("loginTimeout", "3");
    properties.setProperty("socketTimeout", "20");
    properties.setProperty("tcpKeepAlive", "true");
    properties.setProperty("logServerErrorDetail", "false");
    properties.setProperty("targetServerType", "primary");
    properties.setProperty("hostRecheckSeconds", "0");
    return properties;
  }

  @Override
  public Connection getConnection() throws SQLException {
    Connection connection = requireNonNull(new Driver().connect(address.url(), defaults()));
    try (Statement statement = connection.createStatement()) {
      PGConnection driver = connection.unwrap(PGConnection.class);
      // A pooler makes up the process id that it tells a client.
      ResultSet server = statement.executeQuery("select pg_backend_pid()");
      if (server.next() && server.getInt(1) == driver.getBackendPID()) {
        statement.execute(assignments("set "));
      } else {
        pooled = true;
        driver.setPrepareThreshold(
            address.url().contains("prepareThreshold=") ? driver.getPrepareThreshold() : 0);
      }
      return connection;
    } catch (SQLException e) {
      connection.close();
      throw e;
    }
  }

  private String assignments(String command) {
    return command + String.join("; " + command, settings);
  }

  @Override
  public <R, X extends Exception> HandleCallback<R, X> decorate(HandleCallback<R, X> work) {
    return handle ->
        !pooled || handle.isInTransaction()
            ? work.withHandle(handle)
            : handle.inTransaction(
                transaction -> {
                  transaction.execute(assignments("set local "));
                  return work.withHandle(transaction);
                });
  }
}
