package io.tartandb.function;

import io.tartandb.value.rule.Collation;
import io.tartandb.value.text.Ascii;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * The functions and collations that one connection can name: its own, and beneath them the built-in ones. Names are
 * matched in any case. Like its connection, a registry is used by one thread at a time.
 */
public final class FunctionRegistry {
    private static final Map<String, List<SqlFunction>> BUILT_IN = new ConcurrentHashMap<>();

    /** For each name, the latest first. */
    private final Map<String, List<SqlFunction>> functions = new LinkedHashMap<>();

    private final Map<String, Collation> collations = new LinkedHashMap<>();

    public FunctionRegistry() {
        for (Collation collation : Collation.BUILT_IN) {
            register(collation);
        }
    }

    /** Adds a function, which hides any other of its name for the argument counts that it takes. */
    public void register(SqlFunction function) {
        List<SqlFunction> named = functions.computeIfAbsent(Ascii.lower(function.name()), name -> new ArrayList<>());
        named.removeIf(
                old -> old.minArguments() == function.minArguments() && old.maxArguments() == function.maxArguments());
        named.add(0, function);
    }

    public @Nullable SqlFunction find(String name, int argumentCount) {
        String key = Ascii.lower(name);
        SqlFunction own = bestFit(functions.getOrDefault(key, List.of()), argumentCount);
        return own != null ? own : bestFit(builtIn(key), argumentCount);
    }

    /** A function made for exactly this many arguments wins over one that takes a range. */
    private static @Nullable SqlFunction bestFit(List<SqlFunction> candidates, int argumentCount) {
        SqlFunction best = null;
        for (SqlFunction candidate : candidates) {
            if (argumentCount >= candidate.minArguments() && argumentCount <= candidate.maxArguments()) {
                if (candidate.minArguments() == candidate.maxArguments()) {
                    return candidate;
                }
                best = best == null ? candidate : best;
            }
        }
        return best;
    }

    /** Whether there is a function of this name, for any number of arguments. */
    public boolean exists(String name) {
        String key = Ascii.lower(name);
        return functions.containsKey(key) || !builtIn(key).isEmpty();
    }

    private static List<SqlFunction> builtIn(String name) {
        List<SqlFunction> known = BUILT_IN.get(name);
        if (known != null) {
            return known;
        }
        List<SqlFunction> defined = new ArrayList<>();
        for (Family family : Family.ALL) {
            if (family.names().contains(name)) {
                defined.add(family.define(name).with(Trait.BUILT_IN));
            }
        }
        if (!defined.isEmpty()) {
            BUILT_IN.putIfAbsent(name, defined);
        }
        return BUILT_IN.getOrDefault(name, defined);
    }

    /** The built-in functions by name, then the connection's own. */
    public List<SqlFunction> all() {
        Set<String> names = new TreeSet<>();
        for (Family family : Family.ALL) {
            names.addAll(family.names());
        }
        List<SqlFunction> all = new ArrayList<>();
        names.forEach(name -> all.addAll(builtIn(name)));
        functions.values().forEach(all::addAll);
        return all;
    }

    /** Adds a collation, or replaces the one of its name. */
    public void register(Collation collation) {
        collations.put(Ascii.lower(collation.name()), collation);
    }

    /** Removes a collation of the connection's own, and brings back any built-in one that it hid. */
    public void removeCollation(String name) {
        Collation builtIn = Collation.builtIn(name);
        if (builtIn == null) {
            collations.remove(Ascii.lower(name));
        } else {
            register(builtIn);
        }
    }

    public @Nullable Collation findCollation(String name) {
        return collations.get(Ascii.lower(name));
    }

    public List<Collation> collations() {
        return List.copyOf(collations.values());
    }
}
