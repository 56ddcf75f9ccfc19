package io.tartandb.search.token;

import java.util.Arrays;

/**
 * Folds case, and perhaps removes diacritics, as SQLite's tokenizers do. The tables were observed from SQLite's tokens, as those of {@link Categories} were.
 */
enum Folding {
    KEEP_DIACRITICS,
    /** Leaves alone the letters that have two diacritics. */
    REMOVE_SINGLE_DIACRITICS,
    REMOVE_DIACRITICS;

    /** What a combining diacritic folds to when it is removed. */
    static final int DROPPED = 0;

    /** Runs of code points, in hexadecimal: the first, the last, the step between them, and what the first folds to. */
    private static final String CASE_RUNS = """
            41,5a,1,61 b5,b5,1,3bc c0,d6,1,e0 d8,de,1,f8 100,12e,2,101 132,136,2,133 139,147,2,13a 14a,176,2,14b
            178,178,1,ff 179,17d,2,17a 17f,17f,1,73 181,181,1,253 182,184,2,183 186,186,1,254 187,187,1,188
            189,18a,1,256 18b,18b,1,18c 18e,18e,1,1dd 18f,18f,1,259 190,190,1,25b 191,191,1,192 193,193,1,260
            194,194,1,263 196,196,1,269 197,197,1,268 198,198,1,199 19c,19c,1,26f 19d,19d,1,272 19f,19f,1,275
            1a0,1a4,2,1a1 1a6,1a6,1,280 1a7,1a7,1,1a8 1a9,1a9,1,283 1ac,1ac,1,1ad 1ae,1ae,1,288 1af,1af,1,1b0
            1b1,1b2,1,28a 1b3,1b5,2,1b4 1b7,1b7,1,292 1b8,1b8,1,1b9 1bc,1bc,1,1bd 1c4,1c4,1,1c6 1c5,1c5,1,1c6
            1c7,1c7,1,1c9 1c8,1c8,1,1c9 1ca,1ca,1,1cc 1cb,1db,2,1cc 1de,1ee,2,1df 1f1,1f1,1,1f3 1f2,1f4,2,1f3
            1f6,1f6,1,195 1f7,1f7,1,1bf 1f8,21e,2,1f9 220,220,1,19e 222,232,2,223 23a,23a,1,2c65 23b,23b,1,23c
            23d,23d,1,19a 23e,23e,1,2c66 241,241,1,242 243,243,1,180 244,244,1,289 245,245,1,28c 246,24e,2,247
            345,345,1,3b9 370,372,2,371 376,376,1,377 386,386,1,3ac 388,38a,1,3ad 38c,38c,1,3cc 38e,38f,1,3cd
            391,3a1,1,3b1 3a3,3ab,1,3c3 3c2,3c2,1,3c3 3cf,3cf,1,3d7 3d0,3d0,1,3b2 3d1,3d1,1,3b8 3d5,3d5,1,3c6
            3d6,3d6,1,3c0 3d8,3ee,2,3d9 3f0,3f0,1,3ba 3f1,3f1,1,3c1 3f4,3f4,1,3b8 3f5,3f5,1,3b5 3f7,3f7,1,3f8
            3f9,3f9,1,3f2 3fa,3fa,1,3fb 3fd,3ff,1,37b 400,40f,1,450 410,42f,1,430 460,480,2,461 48a,4be,2,48b
            4c0,4c0,1,4cf 4c1,4cd,2,4c2 4d0,526,2,4d1 531,556,1,561 10a0,10c5,1,2d00 10c7,10c7,1,2d27
            10cd,10cd,1,2d2d 1e00,1e94,2,1e01 1e9b,1e9b,1,1e61 1e9e,1e9e,1,df 1ea0,1efe,2,1ea1 1f08,1f0f,1,1f00
            1f18,1f1d,1,1f10 1f28,1f2f,1,1f20 1f38,1f3f,1,1f30 1f48,1f4d,1,1f40 1f59,1f5f,2,1f51 1f68,1f6f,1,1f60
            1f88,1f8f,1,1f80 1f98,1f9f,1,1f90 1fa8,1faf,1,1fa0 1fb8,1fb9,1,1fb0 1fba,1fbb,1,1f70 1fbc,1fbc,1,1fb3
            1fbe,1fbe,1,3b9 1fc8,1fcb,1,1f72 1fcc,1fcc,1,1fc3 1fd8,1fd9,1,1fd0 1fda,1fdb,1,1f76 1fe8,1fe9,1,1fe0
            1fea,1feb,1,1f7a 1fec,1fec,1,1fe5 1ff8,1ff9,1,1f78 1ffa,1ffb,1,1f7c 1ffc,1ffc,1,1ff3 2126,2126,1,3c9
            212a,212a,1,6b 212b,212b,1,e5 2132,2132,1,214e 2160,216f,1,2170 2183,2183,1,2184 24b6,24cf,1,24d0
            2c00,2c2e,1,2c30 2c60,2c60,1,2c61 2c62,2c62,1,26b 2c63,2c63,1,1d7d 2c64,2c64,1,27d 2c67,2c6b,2,2c68
            2c6d,2c6d,1,251 2c6e,2c6e,1,271 2c6f,2c6f,1,250 2c70,2c70,1,252 2c72,2c72,1,2c73 2c75,2c75,1,2c76
            2c7e,2c7f,1,23f 2c80,2ce2,2,2c81 2ceb,2ced,2,2cec 2cf2,2cf2,1,2cf3 a640,a66c,2,a641 a680,a696,2,a681
            a722,a72e,2,a723 a732,a76e,2,a733 a779,a77b,2,a77a a77d,a77d,1,1d79 a77e,a786,2,a77f a78b,a78b,1,a78c
            a78d,a78d,1,265 a790,a792,2,a791 a7a0,a7a8,2,a7a1 a7aa,a7aa,1,266 ff21,ff3a,1,ff41 10400,10427,1,10428
            """;

    /** Each word is an ASCII letter, and then the letters that become it. */
    private static final String ONE_DIACRITIC = """
            aàáâãäåāăąǎȁȃȧḁạả bḃḅḇ cçćĉċč dďḋḍḏḑḓ eèéêëēĕėęěȅȇȩḙḛẹẻẽ fḟ gĝğġģǧǵḡ hĥȟḣḥḧḩḫẖ iìíîïĩīĭįİǐȉȋḭỉị jĵǰ
            kķǩḱḳḵ lĺļľḷḻḽ mḿṁṃ nñńņňǹṅṇṉṋ oòóôõöōŏőơǒǫȍȏȯọỏ pṕṗ rŕŗřȑȓṙṛṟ sśŝşšșṡṣ tţťțṫṭṯṱẗ uùúûüũūŭůűųưǔȕȗṳṵṷụủ
            vṽṿ wŵẁẃẅẇẉẘ xẋẍ yýÿŷȳẏẙỳỵỷỹ zźżžẑẓẕ
            """;

    private static final String TWO_DIACRITICS = """
            aǟǻấầẩẫậắằẳẵặ cḉ eḕḗḝếềểễệ iḯ lḹ oǭȫȭȱṍṏṑṓốồổỗộớờởỡợ rṝ sṥṧṩ uǖǘǚǜṹṻứừửữự
            """;

    private static final int FIRST_COMBINING = 0x300;

    /** A bit for each combining mark that counts as a diacritic, from {@link #FIRST_COMBINING} up. */
    private static final long COMBINING = 0x361f808029fdfL;

    /** The distance from each code point to its lower case, modulo 2^16: no letter folds to another plane. */
    private static final char[] CASE_OFFSETS = expandCaseRuns();

    private static final byte[] BASES_OF_ONE = bases(ONE_DIACRITIC);
    private static final byte[] BASES_OF_ALL = bases(ONE_DIACRITIC + TWO_DIACRITICS);

    /** What a value of {@code remove_diacritics} means. */
    static Folding ofLevel(int level) {
        return level == 0 ? KEEP_DIACRITICS : level == 1 ? REMOVE_SINGLE_DIACRITICS : REMOVE_DIACRITICS;
    }

    int fold(int codePoint) {
        if (codePoint < 0 || codePoint >= CASE_OFFSETS.length) {
            return codePoint;
        }
        int lower = (codePoint & ~0xffff) | (char) (codePoint + CASE_OFFSETS[codePoint]);
        if (this == KEEP_DIACRITICS) {
            return lower;
        }
        byte[] bases = this == REMOVE_DIACRITICS ? BASES_OF_ALL : BASES_OF_ONE;
        if (lower < bases.length && bases[lower] != 0) {
            return bases[lower];
        }
        return isDiacritic(lower) ? DROPPED : lower;
    }

    static boolean isDiacritic(int codePoint) {
        int bit = codePoint - FIRST_COMBINING;
        return bit >= 0 && bit < Long.SIZE && (COMBINING >> bit & 1) != 0;
    }

    private static char[] expandCaseRuns() {
        char[] offsets = new char[0x10428];
        for (String run : words(CASE_RUNS)) {
            int[] parts = Arrays.stream(run.split(","))
                    .mapToInt(part -> Integer.parseInt(part, 16))
                    .toArray();
            for (int codePoint = parts[0]; codePoint <= parts[1]; codePoint += parts[2]) {
                offsets[codePoint] = (char) (parts[3] - parts[0]);
            }
        }
        return offsets;
    }

    private static byte[] bases(String letters) {
        byte[] bases = new byte[0x1f00];
        for (String word : words(letters)) {
            for (int i = 1; i < word.length(); i++) {
                bases[word.charAt(i)] = (byte) word.charAt(0);
            }
        }
        return bases;
    }

    private static String[] words(String table) {
        return table.replace('\n', ' ').split(" ");
    }
}
