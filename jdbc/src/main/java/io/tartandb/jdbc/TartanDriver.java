package io.tartandb.jdbc;

import io.tartandb.Database;
import io.tartandb.jdbc.error.SqlErrors;
import java.sql.Connection;
import java.sql.Driver;
import java.sql.DriverManager;
import java.sql.DriverPropertyInfo;
import java.sql.SQLException;
import java.sql.SQLFeatureNotSupportedException;
import java.util.Properties;
import java.util.logging.Logger;
import org.jspecify.annotations.Nullable;

/** The driver for {@code jdbc:tartan:PATH?option=value&...}. {@link DriverManager} finds it by itself. */
public final class TartanDriver implements Driver {
    static {
        try {
            DriverManager.registerDriver(new TartanDriver());
        } catch (SQLException e) {
            throw new ExceptionInInitializerError(e);
        }
    }

    @Override
    public @Nullable Connection connect(@Nullable String url, @Nullable Properties properties) throws SQLException {
        if (url == null || !acceptsURL(url)) {
            return null;
        }
        return JdbcConnection.open(new ConnectionUrl(url, properties == null ? new Properties() : properties));
    }

    @Override
    public boolean acceptsURL(@Nullable String url) {
        return url != null && ConnectionUrl.isOurs(url);
    }

    @Override
    public DriverPropertyInfo[] getPropertyInfo(@Nullable String url, @Nullable Properties properties) {
        return ConnectionUrl.optionNames().stream()
                .map(name -> new DriverPropertyInfo(name, properties == null ? null : properties.getProperty(name)))
                .toArray(DriverPropertyInfo[]::new);
    }

    @Override
    public int getMajorVersion() {
        return versionPart(Database.version(), 0);
    }

    @Override
    public int getMinorVersion() {
        return versionPart(Database.version(), 1);
    }

    @Override
    public boolean jdbcCompliant() {
        return false;
    }

    @Override
    public Logger getParentLogger() throws SQLFeatureNotSupportedException {
        throw SqlErrors.unsupported("logging");
    }

    static int versionPart(String version, int index) {
        return Integer.parseInt(version.split("\\.", -1)[index]);
    }
}
