package io.tartandb.jdbc;

import io.tartandb.jdbc.error.SqlErrors;
import java.io.PrintWriter;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.SQLFeatureNotSupportedException;
import java.util.Properties;
import java.util.logging.Logger;
import javax.sql.DataSource;
import org.jspecify.annotations.Nullable;

/** A source of connections to one URL, for pools and frameworks that configure a bean. */
public final class TartanDataSource implements DataSource {
    private final Properties options = new Properties();
    private @Nullable String url;
    private @Nullable PrintWriter logWriter;
    private int loginTimeoutSeconds;

    /** A source whose URL is yet to be set. */
    public TartanDataSource() {}

    public TartanDataSource(String url) {
        this.url = url;
    }

    public @Nullable String getUrl() {
        return url;
    }

    public void setUrl(String url) {
        this.url = url;
    }

    /** Sets any option that a URL can hold. The URL's own options win. */
    public void setOption(String name, String value) {
        options.setProperty(name, value);
    }

    @Override
    public Connection getConnection() throws SQLException {
        if (url == null || !ConnectionUrl.isOurs(url)) {
            throw SqlErrors.cannotConnect(
                    "the URL must start with jdbc:tartan: but is " + ConnectionUrl.withoutKey(String.valueOf(url)),
                    null);
        }
        return JdbcConnection.open(new ConnectionUrl(url, options));
    }

    /** A database has no users, so the name and password are ignored. */
    @Override
    public Connection getConnection(@Nullable String user, @Nullable String password) throws SQLException {
        return getConnection();
    }

    @Override
    public @Nullable PrintWriter getLogWriter() {
        return logWriter;
    }

    @Override
    public void setLogWriter(@Nullable PrintWriter logWriter) {
        this.logWriter = logWriter;
    }

    @Override
    public int getLoginTimeout() {
        return loginTimeoutSeconds;
    }

    @Override
    public void setLoginTimeout(int seconds) {
        loginTimeoutSeconds = seconds;
    }

    @Override
    public Logger getParentLogger() throws SQLFeatureNotSupportedException {
        throw SqlErrors.unsupported("logging");
    }

    @Override
    public <T> T unwrap(Class<T> type) throws SQLException {
        return JdbcWrapper.cast(this, type);
    }

    @Override
    public boolean isWrapperFor(Class<?> type) {
        return type.isInstance(this);
    }
}
