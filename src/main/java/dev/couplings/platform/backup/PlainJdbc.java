package dev.couplings.platform.backup;

import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import org.postgresql.PGConnection;
import org.postgresql.copy.CopyManager;

/**
 * Runs the backup's SQL. Plain JDBC, because the application itself would migrate a database before it let anyone look
 * at it.
 */
record PlainJdbc(Connection connection) {
    /** A condition on {@code pg_class c}: in the application's schema, and no part of an extension. */
    static final String OURS = """
            c.relnamespace = (select oid from pg_namespace where nspname = current_schema())
            and not exists (select from pg_depend where classid = 'pg_class'::regclass and objid = c.oid and deptype = 'e')
            """;

    interface RowMapper<T> {
        T read(ResultSet row) throws SQLException;
    }

    static String quoted(String name) {
        return '"' + name.replace("\"", "\"\"") + '"';
    }

    void run(String sql) throws SQLException {
        try (Statement statement = connection.createStatement()) {
            statement.execute(sql);
        }
    }

    <T> List<T> list(String sql, RowMapper<T> reader) throws SQLException {
        try (Statement statement = connection.createStatement();
                ResultSet rows = statement.executeQuery(sql)) {
            List<T> all = new ArrayList<>();
            while (rows.next()) {
                all.add(reader.read(rows));
            }
            return all;
        }
    }

    List<String> tables() throws SQLException {
        return list(
                "select relname from pg_class c where relkind = 'r' and " + OURS + " order by 1",
                row -> row.getString(1));
    }

    CopyManager copy() throws SQLException {
        return connection.unwrap(PGConnection.class).getCopyAPI();
    }
}
