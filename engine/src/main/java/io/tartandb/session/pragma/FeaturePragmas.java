package io.tartandb.session.pragma;

import io.tartandb.function.CompileOptions;
import io.tartandb.function.SqlFunction;
import io.tartandb.plan.Lists;
import io.tartandb.search.Modules;
import io.tartandb.value.Value;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The PRAGMAs from which a program learns what SQL it may use. */
final class FeaturePragmas {
    static final String NAMES = "compile_options function_list module_list";

    /** SQLite's flag for a function that may be used in an index. */
    private static final int DETERMINISTIC = 0x800;

    /** SQLite's flag for a function that an untrusted schema may call. */
    private static final int INNOCUOUS = 0x200000;

    private FeaturePragmas() {}

    static @Nullable Pragma find(String name) {
        return switch (name) {
            case "compile_options" ->
                Pragma.of(
                        name,
                        Pragma.Argument.NONE,
                        call -> Lists.map(CompileOptions.ALL, option -> Pragma.row(option)));
            case "function_list" ->
                Pragma.of("name builtin type enc narg flags", Pragma.Argument.NONE, FeaturePragmas::functions);
            case "module_list" ->
                Pragma.of("name", Pragma.Argument.NONE, call -> Lists.map(Modules.NAMES, module -> Pragma.row(module)));
            default -> null;
        };
    }

    private static List<Value[]> functions(Pragma.Call call) {
        return FunctionListing.allOf(call.context().catalog().functions()).stream()
                .flatMap(FeaturePragmas::rowsOf)
                .toList();
    }

    /** A row for each number of arguments. Any number is -1, at least one is -3, and at least two is -4. */
    private static Stream<Value[]> rowsOf(FunctionListing function) {
        IntStream counts = function.maxArguments() == SqlFunction.UNLIMITED
                ? IntStream.of(function.minArguments() == 0 ? -1 : -2 - Math.min(function.minArguments(), 2))
                : IntStream.rangeClosed(function.minArguments(), function.maxArguments());
        String type = function.kind() == FunctionListing.Kind.SCALAR ? "s" : "w";
        int flags = (function.deterministic() ? DETERMINISTIC : 0) | (function.core() ? INNOCUOUS : 0);
        return counts.mapToObj(count -> Pragma.row(function.name(), function.builtIn(), type, "utf8", count, flags));
    }
}
