package io.tartandb.bench.suite.tpcc;

import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;

/** The specification's random values (clauses 2.1.6 and 4.3.2). Ranges include both ends. */
final class Dice {
    private static final String DIGITS = "0123456789";
    private static final String LETTERS = "ABCDEFGHIJKLMNOPQRSTUVWXYZ";
    private static final String ALPHANUMERIC = DIGITS + LETTERS + "abcdefghijklmnopqrstuvwxyz";
    private static final List<String> SYLLABLES =
            List.of("BAR", "OUGHT", "ABLE", "PRI", "PRES", "ESE", "ANTI", "CALLY", "ATION", "EING");
    private static final String BRAND_MARK = "ORIGINAL";

    // NURand's constants are arbitrary, except that the two for last names must be 65 to 119 apart, and not 96 or 112.
    // That keeps the names that are asked for most from being those that most customers have.
    private static final int ITEM_SHIFT = 4021;
    private static final int CUSTOMER_SHIFT = 617;
    private static final int LOADED_NAME_SHIFT = 41;
    private static final int SOUGHT_NAME_SHIFT = 124;

    private final SplittableRandom random;
    private final Size size;

    Dice(SplittableRandom random, Size size) {
        this.random = random;
        this.size = size;
    }

    int between(int least, int most) {
        return random.nextInt(least, most + 1);
    }

    boolean chance(int percent) {
        return random.nextInt(100) < percent;
    }

    /** NURand. The OR favours numbers whose low bits are set, and the shift moves those hot spots. */
    private int nonUniform(int mask, int shift, int least, int most) {
        return ((between(0, mask) | between(least, most)) + shift) % (most - least + 1) + least;
    }

    int warehouse() {
        return between(1, size.warehouses());
    }

    int warehouseOtherThan(int home) {
        int other = between(1, size.warehouses() - 1);
        return other < home ? other : other + 1;
    }

    District districtOf(int warehouse) {
        return new District(warehouse, between(1, Size.DISTRICTS_PER_WAREHOUSE));
    }

    District district() {
        return districtOf(warehouse());
    }

    int item() {
        return nonUniform(8191, ITEM_SHIFT, 1, size.items());
    }

    int customer() {
        return nonUniform(1023, CUSTOMER_SHIFT, 1, size.customers());
    }

    /** A district's first customers take each name in turn, so that a search by name always finds someone. */
    String lastNameOf(int customer) {
        return customer <= size.lastNames() ? spell(customer - 1) : lastName(LOADED_NAME_SHIFT);
    }

    String soughtLastName() {
        return lastName(SOUGHT_NAME_SHIFT);
    }

    private String lastName(int shift) {
        return spell(nonUniform(255, shift, 0, size.lastNames() - 1));
    }

    private static String spell(int number) {
        return SYLLABLES.get(number / 100) + SYLLABLES.get(number / 10 % 10) + SYLLABLES.get(number % 10);
    }

    String text(int shortest, int longest) {
        return characters(ALPHANUMERIC, between(shortest, longest));
    }

    String digits(int length) {
        return characters(DIGITS, length);
    }

    String state() {
        return characters(LETTERS, 2);
    }

    String zip() {
        return digits(4) + "11111";
    }

    /** The description of an item or its stock, of which a tenth bear the brand's mark somewhere. */
    String description() {
        String text = text(26, 50);
        if (!chance(10)) {
            return text;
        }
        int start = between(0, text.length() - BRAND_MARK.length());
        return text.substring(0, start) + BRAND_MARK + text.substring(start + BRAND_MARK.length());
    }

    private String characters(String alphabet, int length) {
        char[] characters = new char[length];
        for (int i = 0; i < length; i++) {
            characters[i] = alphabet.charAt(random.nextInt(alphabet.length()));
        }
        return new String(characters);
    }

    /** Fisher and Yates's shuffle, in place. */
    <T> void shuffle(List<T> list) {
        for (int i = list.size() - 1; i > 0; i--) {
            Collections.swap(list, i, between(0, i));
        }
    }
}
