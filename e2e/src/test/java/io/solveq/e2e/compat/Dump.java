package io.solveq.e2e.compat;

import com.fasterxml.jackson.databind.JsonNode;
import io.solveq.db.internal.connection.DatabaseAddress;
import io.solveq.db.internal.schema.Migrations;
import java.io.IOException;
import java.io.StringWriter;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.flywaydb.core.Flyway;
import org.postgresql.PGConnection;

/**
 * A database's rows in Postgres's COPY format, with the API's answers for them. Migrations give the
 * schema.
 */
record Dump(int schemaVersion, List<Part> tables, Map<String, JsonNode> answers) {
  record Part(String table, List<String> rows) {}

  static Dump take(Connection database, Map<String, JsonNode> answers)
      throws SQLException, IOException {
    ResultSet tables =
        database
            .createStatement()
            .executeQuery(
                """
        select format('%I (%s)', table_name, string_agg(quote_ident(column_name), ', ' order by ordinal_position))
        from information_schema.columns where table_schema = 'public' and table_name <> 'workers' group by table_name order by 1
        """);
    List<Part> parts = new ArrayList<>();
    while (tables.next()) {
      StringWriter rows = new StringWriter();
      database
          .unwrap(PGConnection.class)
          .getCopyAPI()
          .copyOut("copy " + tables.getString(1) + " to stdout", rows);
      parts.add(new Part(tables.getString(1), rows.toString().lines().toList()));
    }
    return new Dump(Migrations.VERSION, parts, answers);
  }

  /**
   * Into an empty database. Flyway's own table comes too, so an edited migration fails its
   * checksum.
   */
  void restore(DatabaseAddress address) throws SQLException, IOException {
    Flyway.configure()
        .dataSource(address.url(), address.user(), address.password())
        .locations("classpath:io/solveq/db/migration")
        .target(Integer.toString(schemaVersion))
        .load()
        .migrate();
    try (Connection database =
        java.sql.DriverManager.getConnection(address.url(), address.user(), address.password())) {
      database
          .createStatement()
          .execute("set session_replication_role = replica; truncate flyway_schema_history");
      for (Part part : tables) {
        database
            .unwrap(PGConnection.class)
            .getCopyAPI()
            .copyIn(
                "copy " + part.table() + " from stdin",
                new java.io.StringReader(
                    part.rows().stream().map(row -> row + "\n").collect(Collectors.joining())));
      }
    }
  }
}
