package io.tartandb.session.option;

import io.tartandb.io.Host;
import io.tartandb.io.Passphrase;
import io.tartandb.value.ErrorCode;
import io.tartandb.value.TartanException;
import io.tartandb.value.text.Utf8;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What the name of a database means, as SQLite reads it: a path, {@code :memory:}, nothing for a temporary database, or a URI.
 *
 * <pre>
 * file: [//[localhost]] PATH [?parameter=value&amp;...] [#ignored]
 * </pre>
 *
 * @param name a file's path, or the name by which a database in memory is shared
 * @param mayCreate whether a missing file is created
 * @param options with the URI's parameters on top
 */
public record Location(Kind kind, String name, boolean mayCreate, Options options) {
    private static final String SCHEME = "file:";
    private static final String MEMORY = ":memory:";

    /** Parameters that somebody may be relying on. */
    private static final List<String> UNHONOURED = List.of("key", "hexkey", "password", "auto_vacuum");

    public enum Kind {
        FILE,
        TEMPORARY,
        MEMORY,
        SHARED_MEMORY
    }

    /** A file whose name is taken as it is. */
    public static Location ofFile(String path, Options options) {
        return new Location(Kind.FILE, path, true, options);
    }

    /** What to give {@link #parse} for a path, even one that starts as a URI does. */
    public static String nameOfFile(String path) {
        return path.startsWith(SCHEME) ? "./" + path : path;
    }

    /** As in SQLite, a parameter that means nothing is skipped. */
    public static Location parse(String text, Options options) {
        if (!text.startsWith(SCHEME)) {
            return new Location(kindOf(text), text, true, options);
        }
        String uri = text.substring(SCHEME.length(), endOf(text, '#'));
        int query = endOf(uri, '?');
        String path = decode(withoutAuthority(uri.substring(0, query)));
        Map<String, String> parameters = parameters(uri.substring(Math.min(uri.length(), query + 1)));
        String mode = choice(parameters, "mode", "access mode", List.of("rwc", "rw", "ro", "memory"));
        boolean isMemdb = "memdb".equals(parameters.get("vfs"));
        boolean shared = choice(parameters, "cache", "cache mode", List.of("private", "shared"))
                        .equals("shared")
                || (isMemdb && path.startsWith("/"));
        Kind kind = mode.equals("memory") || isMemdb ? Kind.MEMORY : kindOf(path);
        return new Location(
                kind == Kind.MEMORY && shared && !path.isEmpty() ? Kind.SHARED_MEMORY : kind,
                path,
                !mode.equals("rw"),
                withParameters(options, parameters, mode.equals("ro")));
    }

    private static Kind kindOf(String path) {
        return path.isEmpty() ? Kind.TEMPORARY : path.equals(MEMORY) ? Kind.MEMORY : Kind.FILE;
    }

    private static int endOf(String text, char delimiter) {
        return text.indexOf(delimiter) < 0 ? text.length() : text.indexOf(delimiter);
    }

    private static String withoutAuthority(String path) {
        String local = path;
        if (path.startsWith("//")) {
            String host = path.substring(2, 2 + endOf(path.substring(2), '/'));
            if (!host.isEmpty() && !host.equals("localhost")) {
                throw new TartanException(ErrorCode.CANNOT_OPEN, "invalid uri authority: " + host);
            }
            local = path.substring(2 + host.length());
        }
        boolean hasWindowsDrive = local.length() > 3 && local.startsWith("/") && local.startsWith(":/", 2);
        return hasWindowsDrive ? local.substring(1) : local;
    }

    private static Map<String, String> parameters(String query) {
        Map<String, String> parameters = new LinkedHashMap<>();
        for (String pair : query.split("&", -1)) {
            int equals = endOf(pair, '=');
            parameters.put(
                    decode(pair.substring(0, equals)), decode(pair.substring(Math.min(pair.length(), equals + 1))));
        }
        return parameters;
    }

    /** The first choice is the default. */
    private static String choice(Map<String, String> parameters, String name, String what, List<String> choices) {
        String value = parameters.getOrDefault(name, choices.get(0));
        if (!choices.contains(value)) {
            throw new TartanException(ErrorCode.INVALID_ARGUMENT, "no such " + what + ": " + value);
        }
        return value;
    }

    /** A URI can make a database read-only, but cannot undo that, or any other limit that its opener has set. */
    private static Options withParameters(Options base, Map<String, String> parameters, boolean readOnly) {
        Options options = base;
        for (Map.Entry<String, String> parameter : parameters.entrySet()) {
            Option option =
                    parameter.getKey().equals("immutable") ? Option.READ_ONLY : Option.named(parameter.getKey());
            if (option != null
                    && Option.CONFIGURABLE.contains(option)
                    && (option == Option.ENCRYPTION_KEY || !(option.isFixed() && options.isSet(option)))) {
                options = options.with(option, parameter.getValue());
            } else if (UNHONOURED.contains(parameter.getKey())) {
                Host.warn("the URI parameter " + parameter.getKey() + " does nothing in Tartan", null);
            }
        }
        return readOnly ? options.with(Option.READ_ONLY, "on") : options;
    }

    /** A percent sign that no two hexadecimal digits follow stands for itself. */
    private static String decode(String text) {
        byte[] bytes = Utf8.encode(text);
        int length = 0;
        for (int i = 0; i < bytes.length; i++) {
            int high = bytes[i] == '%' && i + 2 < bytes.length ? Character.digit(bytes[i + 1], 16) : -1;
            int low = high < 0 ? -1 : Character.digit(bytes[i + 2], 16);
            bytes[length++] = low < 0 ? bytes[i] : (byte) (16 * high + low);
            i += low < 0 ? 0 : 2;
        }
        return new String(bytes, 0, length, StandardCharsets.UTF_8);
    }

    public Location withPassphrase(@Nullable Passphrase passphrase) {
        return new Location(kind, name, mayCreate, options.withPassphrase(passphrase));
    }
}
