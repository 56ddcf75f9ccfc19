package io.tartandb.bridge;

/** Tells SQL's names apart as the engine does. */
final class Names {
    private Names() {}

    /** With its ASCII letters in lower case. Names that differ in the case of other letters are different names. */
    static String folded(String name) {
        char[] letters = name.toCharArray();
        for (int i = 0; i < letters.length; i++) {
            letters[i] = letters[i] < 128 ? Character.toLowerCase(letters[i]) : letters[i];
        }
        return new String(letters);
    }
}
