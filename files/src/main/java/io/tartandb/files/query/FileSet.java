package io.tartandb.files.query;

import static java.util.Objects.requireNonNull;

import io.tartandb.files.text.FileErrors;
import io.tartandb.files.text.FileNames;
import io.tartandb.files.text.OptionValues;
import io.tartandb.value.ErrorCode;
import io.tartandb.value.TartanException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.PathMatcher;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The files that some names and globs stand for, in order, as they were at one time. Two sets are equal if none has changed. */
record FileSet(List<Member> members) {
    record Member(
            Path path,
            long bytes,
            FileTime modified,
            @Nullable Object identity) {}

    private static final Pattern WILDCARD = Pattern.compile("[*?\\[]");

    static FileSet of(List<String> patterns) {
        List<Member> members = new ArrayList<>();
        for (String pattern : patterns) {
            try {
                List<Path> paths = expand(FileNames.withHome(pattern));
                if (paths.isEmpty()) {
                    throw new TartanException(ErrorCode.NO_SUCH_TABLE, "no such table or file: " + pattern);
                }
                for (Path path : paths) {
                    BasicFileAttributes file = Files.readAttributes(path, BasicFileAttributes.class);
                    if (!file.isRegularFile()) {
                        throw new IOException("it is not a regular file");
                    }
                    members.add(new Member(path, file.size(), file.lastModifiedTime(), file.fileKey()));
                }
            } catch (IOException e) {
                throw FileErrors.of("cannot read " + pattern, e);
            } catch (UncheckedIOException e) {
                throw FileErrors.of("cannot read " + pattern, requireNonNull(e.getCause()));
            } catch (IllegalArgumentException e) {
                throw OptionValues.invalid("bad file name or glob: " + pattern);
            }
        }
        return new FileSet(members);
    }

    /** A file that has the very name wins over the glob. {@code **} stands for any folders, or none. */
    private static List<Path> expand(String pattern) throws IOException {
        Matcher wildcard = WILDCARD.matcher(pattern);
        if (!wildcard.find() || isLiteral(pattern)) {
            Path path = Path.of(pattern);
            return Files.isDirectory(path) && !pattern.isEmpty()
                    ? dataFilesIn(path)
                    : Files.exists(path) ? List.of(path) : List.of();
        }
        int rest = pattern.lastIndexOf('/', wildcard.start()) + 1;
        Path folder = Path.of(pattern.substring(0, rest));
        String glob = pattern.substring(rest);
        PathMatcher matcher = FileSystems.getDefault()
                .getPathMatcher("glob:" + glob.replaceAll("[{},]", "\\\\$0").replace("**/", "{**/,}"));
        int depth = glob.contains("**") ? Integer.MAX_VALUE : glob.split("/", -1).length;
        if (!Files.isDirectory(folder)) {
            return List.of();
        }
        // The dot makes a link to a folder count as that folder.
        Path start = folder.resolve(".");
        try (Stream<Path> files = Files.walk(start, depth)) {
            return files.map(start::relativize)
                    .filter(matcher::matches)
                    .map(folder::resolve)
                    .filter(Files::isRegularFile)
                    .sorted()
                    .toList();
        }
    }

    /** Spark and its kin write a table as a folder, and start the names of their own records there with an underscore or a dot. */
    private static List<Path> dataFilesIn(Path folder) throws IOException {
        Path start = folder.resolve(".");
        try (Stream<Path> files = Files.walk(start)) {
            return files.filter(Files::isRegularFile)
                    .map(start::relativize)
                    .filter(file -> IntStream.range(0, file.getNameCount())
                            .noneMatch(i -> file.getName(i).toString().matches("[._][^=]*")))
                    .map(folder::resolve)
                    .sorted()
                    .toList();
        }
    }

    private static boolean isLiteral(String pattern) {
        try {
            return Files.exists(Path.of(pattern));
        } catch (InvalidPathException e) {
            return false;
        }
    }

    long bytes() {
        return members.stream().mapToLong(Member::bytes).sum();
    }
}
