package io.tartandb.cli;

import io.tartandb.Config;
import io.tartandb.Database;
import io.tartandb.cli.assist.Secrets;
import io.tartandb.cli.text.ScreenText;
import io.tartandb.value.ErrorCode;
import io.tartandb.value.TartanException;
import java.io.Console;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Finds the key of an encrypted file: in the environment, or else by asking at the terminal. A key is never an option of the
 * command, which other users of the machine could see.
 */
final class Keys {
    private static final int MAX_QUESTIONS = 3;

    /** Reads a line without showing it. */
    interface HiddenInput {
        /** Null if the person has broken off. */
        @Nullable
        String read(String prompt);
    }

    private final Output output;
    private @Nullable HiddenInput input;

    Keys(Output output, boolean mayAsk) {
        this.output = output;
        this.input = mayAsk ? Keys::readFromConsole : null;
    }

    @SuppressWarnings("SystemConsoleNull")
    private static @Nullable String readFromConsole(String prompt) {
        Console console = System.console();
        char[] key = console == null ? null : console.readPassword("%s", prompt);
        return key == null ? null : new String(key);
    }

    /** For once a line editor has taken over the terminal. */
    void askThrough(HiddenInput editor) {
        input = editor;
    }

    /** With nobody to ask, a file that lacks its key is left for a script's {@code PRAGMA key}. */
    Database open(String name, Function<Config, Database> opener) {
        return use(name, input == null ? opener : opener.andThen(Secrets::requireUnlocked));
    }

    /** Runs work on a file, and again with another key if it fails for want of the right one. An empty answer means no key. */
    <T> T use(String name, Function<Config, T> work) {
        String key = Objects.requireNonNullElse(System.getenv("TARTAN_KEY"), "");
        for (int asked = 0; ; asked++) {
            try {
                return work.apply(
                        key.isEmpty() ? Config.defaults() : Config.defaults().with("encryption_key", key));
            } catch (TartanException e) {
                boolean hasGivenUp = asked == MAX_QUESTIONS || (asked > 0 && key.isEmpty());
                String answer = Secrets.isAboutKey(e) && !hasGivenUp ? ask(name, e) : null;
                if (answer == null) {
                    throw e;
                }
                key = answer;
            }
        }
    }

    /** A URI's parameters are not shown, since one may be a key. */
    private @Nullable String ask(String name, TartanException refusal) {
        if (input == null) {
            return null;
        }
        output.status().end();
        output.flush();
        if (refusal.code() == ErrorCode.WRONG_KEY) {
            output.error(String.valueOf(refusal.getMessage()));
        }
        return input.read("Key for " + ScreenText.visible(name.split("\\?", 2)[0]) + ": ");
    }
}
