package io.tartandb.flyway;

import io.tartandb.jdbc.TartanDriver;
import java.sql.Connection;
import java.sql.SQLException;
import org.flywaydb.core.internal.database.sqlite.SQLiteDatabaseType;
import org.flywaydb.core.internal.exception.FlywaySqlException;

/** Flyway's own SQLite support, for Tartan's URLs and connections. Flyway finds it on the class path. */
public final class TartanDatabaseType extends SQLiteDatabaseType {
    @Override
    public String getName() {
        return "Tartan";
    }

    @Override
    public boolean handlesJDBCUrl(String url) {
        return new TartanDriver().acceptsURL(url);
    }

    @Override
    public String getDriverClass(String url, ClassLoader classLoader) {
        return TartanDriver.class.getName();
    }

    /** Both drivers call the product SQLite, so only the URL tells them apart. */
    @Override
    public boolean handlesDatabaseProductNameAndVersion(String name, String version, Connection connection) {
        try {
            return handlesJDBCUrl(connection.getMetaData().getURL());
        } catch (SQLException e) {
            throw new FlywaySqlException("Unable to read the connection's URL", e);
        }
    }
}
