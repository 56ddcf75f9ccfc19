package io.tartandb.cli;

import io.tartandb.Script;
import io.tartandb.cli.assist.Completions;
import io.tartandb.cli.assist.Outline;
import io.tartandb.cli.format.Mode;
import io.tartandb.cli.text.ScreenText;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jline.reader.Candidate;
import org.jline.reader.CompletingParsedLine;
import org.jline.reader.EOFError;
import org.jline.reader.LineReader;
import org.jline.reader.ParsedLine;
import org.jline.reader.Parser;

/** Tells JLine whether Enter ends the input, and what Tab can complete. */
final class PromptParser implements Parser {
    private static final Set<String> COMMANDS_ON_TABLES = Set.of(".schema", ".tables", ".indexes", ".dump");
    private static final Pattern BARE_COMMAND = Pattern.compile("(?i)(help|exit|quit);?");
    private static final int MAX_FILES_OFFERED = 1000;

    /** The input, of which only the word before the cursor matters. The choices are already quoted. */
    private record Input(String line, int cursor, Completions completions) implements CompletingParsedLine {
        @Override
        public String word() {
            return line.substring(completions.start(), cursor);
        }

        @Override
        public int wordCursor() {
            return word().length();
        }

        @Override
        public int wordIndex() {
            return 0;
        }

        @Override
        public List<String> words() {
            return List.of(word());
        }

        @Override
        public CharSequence escape(CharSequence candidate, boolean complete) {
            return candidate;
        }

        @Override
        public int rawWordCursor() {
            return wordCursor();
        }

        @Override
        public int rawWordLength() {
            return wordCursor();
        }
    }

    private final Shell shell;

    PromptParser(Shell shell) {
        this.shell = shell;
    }

    @Override
    public ParsedLine parse(String line, int cursor, ParseContext context) {
        if (context == ParseContext.ACCEPT_LINE && !isFinished(withDot(line))) {
            throw new EOFError(-1, -1, "the statement has not ended");
        } else if (context != ParseContext.COMPLETE) {
            return new Input(line, cursor, new Completions(cursor, List.of()));
        }
        return new Input(
                line,
                cursor,
                LineSource.isForShell(line)
                        ? ofCommand(line.substring(0, cursor))
                        : Completions.at(line, cursor, shell.outline()));
    }

    @Override
    public boolean isEscapeChar(char c) {
        return false;
    }

    /** A newcomer's bare word becomes its command, where it would else leave the shell waiting for a semicolon. */
    static String withDot(String input) {
        Matcher bare = BARE_COMMAND.matcher(input.strip());
        return bare.matches() ? "." + bare.group(1).toLowerCase(Locale.ROOT) : input;
    }

    private static boolean isFinished(String input) {
        Script script = new Script();
        input.lines().forEach(line -> {
            script.appendLine(script.isBetweenStatements() && LineSource.isForShell(line) ? "" : line);
            while (script.next() != null) {
                // Only what follows the last statement matters.
            }
        });
        return script.isBetweenStatements();
    }

    static void complete(LineReader reader, ParsedLine line, List<Candidate> candidates) {
        for (Completions.Choice choice : ((Input) line).completions.choices()) {
            boolean spaceAfter = choice.kind().equals("keyword");
            candidates.add(new Candidate(choice.text(), choice.text(), null, null, null, null, spaceAfter));
        }
    }

    private Completions ofCommand(String typed) {
        int start = typed.lastIndexOf(' ') + 1;
        String word = typed.substring(start);
        String command = typed.substring(0, Math.max(typed.indexOf(' '), 0));
        Stream<String> words;
        if (start == 0) {
            words = DotCommands.names();
        } else if (command.equals(".mode")) {
            words = Stream.of(Mode.values()).map(Mode::toString);
        } else if (COMMANDS_ON_TABLES.contains(command)) {
            words = shell.outline().tables().stream().map(Outline.Table::name);
        } else {
            words = filesBeside(word).stream();
        }
        return new Completions(
                start,
                words.filter(each -> each.regionMatches(true, 0, word, 0, word.length()))
                        .filter(each -> ScreenText.visible(each).equals(each))
                        .map(each -> new Completions.Choice(
                                each.contains(" ") ? "\"" + each + "\"" : each, start == 0 ? "keyword" : "name"))
                        .toList());
    }

    private static List<String> filesBeside(String typed) {
        String folder = typed.substring(0, typed.lastIndexOf('/') + 1);
        try (Stream<Path> files = Files.list(Path.of(folder))) {
            return files.map(file -> folder + file.getFileName() + (Files.isDirectory(file) ? "/" : ""))
                    .filter(name -> name.startsWith(typed))
                    .limit(MAX_FILES_OFFERED)
                    .toList();
        } catch (IOException | InvalidPathException e) {
            return List.of();
        }
    }
}
