package io.tartandb.files.survey;

import io.tartandb.files.survey.ColumnSurvey.Cell;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Weighs whether a column's cells such as {@code 1,200,300} are numbers grouped by thousands, or lists, versions or
 * addresses, which would lose their marks for good.
 *
 * <p>A cell that only a number could be, such as {@code 1,200.50}, proves it. Short of proof there are three hints. Lists
 * and codes often have one of them, so it takes two:
 *
 * <ul>
 *   <li>the cells differ in how many groups they have;
 *   <li>a first group has fewer than three digits;
 *   <li>a later group starts with a zero.
 * </ul>
 */
final class DigitGroups {
    private static final Pattern BARE_GROUPS = Pattern.compile("-?\\d+|[1-9]\\d{0,2}(?:(?:,\\d{3})+|(?:\\.\\d{3})+)");
    private static final Pattern MARK = Pattern.compile("[.,]");
    private static final int GROUP_DIGITS = 3;

    private @Nullable Cell firstInDoubt;
    private boolean proven;
    private boolean onlyAddresses = true;
    private int fewestGroups = Integer.MAX_VALUE;
    private int mostGroups;
    private boolean shortFirstGroup;
    private boolean leadingZero;

    /** The verdicts mean something only if every cell can be read as a number. */
    void add(Cell cell) {
        String text = cell.value().asText().strip();
        if (!BARE_GROUPS.matcher(text).matches()) {
            proven = true;
            return;
        }
        String[] groups = text.indexOf('.') < 0 && text.indexOf(',') < 0 ? new String[] {text} : MARK.split(text, -1);
        fewestGroups = Math.min(fewestGroups, groups.length);
        mostGroups = Math.max(mostGroups, groups.length);
        shortFirstGroup |= groups[0].length() < GROUP_DIGITS;
        leadingZero |= Stream.of(groups).skip(1).anyMatch(group -> group.startsWith("0"));
        // With one mark, the question is whether it is the decimal one.
        if (groups.length > 2) {
            onlyAddresses &= text.contains(".") && isAddress(groups);
            firstInDoubt = firstInDoubt == null ? cell : firstInDoubt;
        }
    }

    private static boolean isAddress(String[] groups) {
        return groups.length == 4 && Stream.of(groups).allMatch(group -> Integer.parseInt(group) <= 255);
    }

    /** Whether no further cell can raise a doubt. */
    boolean isProven() {
        return proven;
    }

    /** The first cell with two marks or more, unless the column is proven to hold numbers. */
    Optional<Cell> firstInDoubt() {
        return proven ? Optional.empty() : Optional.ofNullable(firstInDoubt);
    }

    /** Whether each cell in doubt is an IPv4 address, which no hint outweighs. */
    boolean areAddresses() {
        return firstInDoubt().isPresent() && onlyAddresses;
    }

    boolean areLikelyNumbers() {
        long hints = Stream.of(fewestGroups < mostGroups, shortFirstGroup, leadingZero)
                .filter(hint -> hint)
                .count();
        return firstInDoubt().isEmpty() || (!onlyAddresses && hints >= 2);
    }
}
