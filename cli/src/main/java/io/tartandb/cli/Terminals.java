package io.tartandb.cli;

import java.io.Console;

/**
 * Which of the standard streams are terminals.
 *
 * @param prompt whether both input and output are
 */
record Terminals(boolean prompt, boolean output, boolean errors) {
    static final Terminals NONE = new Terminals(false, false, false);

    /** Java can only tell of input and output together, so the launcher says how it is with each. */
    static Terminals detect() {
        boolean prompt = hasConsole();
        return new Terminals(
                prompt,
                prompt || Boolean.getBoolean("tartan.terminal.output"),
                Boolean.parseBoolean(System.getProperty("tartan.terminal.errors", String.valueOf(prompt))));
    }

    /** Some releases after 17 give a console even for a pipe, and have a method that tells. */
    @SuppressWarnings("SystemConsoleNull")
    private static boolean hasConsole() {
        Console console = System.console();
        try {
            return console != null
                    && (Boolean) Console.class.getMethod("isTerminal").invoke(console);
        } catch (ReflectiveOperationException e) {
            return true;
        }
    }
}
