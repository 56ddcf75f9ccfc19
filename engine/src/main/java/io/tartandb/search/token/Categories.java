package io.tartandb.search.token;

import java.util.Arrays;
import java.util.List;

/**
 * The general category of each code point, as SQLite's tokenizers see it. Terms are stored in files, so this cannot follow the
 * JDK's version of Unicode. A set of categories is a mask with a bit for each.
 *
 * <p>The table was observed from SQLite's tokens, and {@code TokenizersTest} holds it equal to them. It is Unicode 6.1 up to
 * U+FFFFF, except that the inside of a large range, such as the CJK ideographs, has no category. Nor has anything beyond.
 */
final class Categories {
    private static final List<String> NAMES = List.of(
            "-- Cc Cf Cn Co Cs Ll Lm Lo Lt Lu Mc Me Mn Nd Nl No Pc Pd Pe Pf Pi Po Ps Sc Sk Sm So Zl Zp Zs".split(" "));

    /** The set of the code points without a category, which comes with every category that is named. */
    private static final int NONE = 1;

    /** Runs of code points from U+0000 up: a category, or two that alternate, and then the run's length. */
    private static final String RUNS = """
            Cc32 Zs1 Po3 Sc1 Po3 Ps1 Pe1 Po1 Sm1 Po1 Pd1 Po2 Nd10 Po2 Sm3 Po2 Lu26 Ps1 Po1 Pe1 Sk1 Pc1 Sk1 Ll26 Ps1
            Sm1 Pe1 Sm1 Cc33 Zs1 Po1 Sc4 So1 Po1 Sk1 So1 Lo1 Pi1 Sm1 Cf1 So1 Sk1 So1 Sm1 No2 Sk1 Ll1 Po2 Sk1 No1 Lo1
            Pf1 No3 Po1 Lu23 Sm1 Lu7 Ll24 Sm1 Ll8 LuLl54 Lu1 Ll2 LuLl14 Lu1 Ll2 LuLl46 Lu2 LlLu4 Ll3 Lu2 Ll1 Lu1 Ll1
            Lu2 Ll1 Lu3 Ll2 Lu4 Ll1 Lu2 Ll1 Lu3 Ll3 Lu2 Ll1 Lu2 LlLu4 Ll1 Lu2 Ll1 Lu1 Ll2 Lu1 Ll1 Lu2 Ll1 Lu3 Ll1 Lu1
            Ll1 Lu2 Ll2 Lo1 Lu1 Ll3 Lo4 Lu1 Lt1 Ll1 Lu1 Lt1 Ll1 Lu1 Lt1 LlLu16 Ll2 LuLl16 Lu1 Ll2 Lu1 Lt1 Ll1 Lu1 Ll1
            Lu3 LlLu58 Ll7 Lu2 Ll1 Lu2 Ll2 Lu1 Ll1 Lu4 LlLu8 Ll69 Lo1 Ll27 Lm18 Sk4 Lm12 Sk14 Lm5 Sk7 Lm1 Sk1 Lm1
            Sk17 Mn112 LuLl4 Lm1 Sk1 Lu1 Ll1 --2 Lm1 Ll3 Po1 --5 Sk2 Lu1 Po1 Lu3 --1 Lu1 --1 Lu2 Ll1 Lu17 --1 Lu9
            Ll35 Lu1 Ll2 Lu3 Ll3 LuLl22 Lu1 Ll5 Lu1 Ll1 Sm1 Lu1 Ll1 Lu2 Ll2 Lu51 Ll48 LuLl34 So1 Mn5 Me2 LuLl54 Lu2
            LlLu12 Ll2 LuLl88 --9 Lu38 --2 Lm1 Po6 --1 Ll39 --1 Po1 Pd1 --4 Sc1 --1 Mn45 Pd1 Mn1 Po1 Mn2 Po1 Mn2 Po1
            Mn1 --8 Lo27 --5 Lo3 Po2 --11 Cf5 --1 Sm3 Po2 Sc1 Po2 So2 Mn11 Po1 --2 Po2 Lo32 Lm1 Lo10 Mn21 Nd10 Po4
            Lo2 Mn1 Lo99 Po1 Lo1 Mn7 Cf1 So1 Mn6 Lm2 Mn2 So1 Mn4 Lo2 Nd10 Lo3 So2 Lo1 Po14 --1 Cf1 Lo1 Mn1 Lo30 Mn27
            --2 Lo89 Mn11 Lo1 --14 Nd10 Lo33 Mn9 Lm2 So1 Po3 Lm1 --5 Lo22 Mn4 Lm1 Mn9 Lm1 Mn3 Lm1 Mn5 --2 Po15 --1
            Lo25 Mn3 --2 Po1 --65 Lo1 --1 Lo11 --55 Mn27 --1 Mn3 Mc1 Lo54 Mn1 Mc1 Mn1 Lo1 Mc3 Mn8 Mc4 Mn1 Mc2 Lo1 Mn7
            Lo10 Mn2 Po2 Nd10 Po1 Lm1 Lo6 --1 Lo7 --1 Mn1 Mc2 --1 Lo8 --2 Lo2 --2 Lo22 --1 Lo7 --1 Lo1 --3 Lo4 --2
            Mn1 Lo1 Mc3 Mn4 --2 Mc2 --2 Mc2 Mn1 Lo1 --8 Mc1 --4 Lo2 --1 Lo3 Mn2 --2 Nd10 Lo2 Sc2 No6 So1 Sc1 --5 Mn2
            Mc1 --1 Lo6 --4 Lo2 --2 Lo22 --1 Lo7 --1 Lo2 --1 Lo2 --1 Lo2 --2 Mn1 --1 Mc3 Mn2 --4 Mn2 --2 Mn3 --3 Mn1
            --7 Lo4 --1 Lo1 --7 Nd10 Mn2 Lo3 Mn1 --11 Mn2 Mc1 --1 Lo9 --1 Lo3 --1 Lo22 --1 Lo7 --1 Lo2 --1 Lo5 --2
            Mn1 Lo1 Mc3 Mn5 --1 Mn2 Mc1 --1 Mc2 Mn1 --2 Lo1 --15 Lo2 Mn2 --2 Nd10 Po1 Sc1 --15 Mn1 Mc2 --1 Lo8 --2
            Lo2 --2 Lo22 --1 Lo7 --1 Lo2 --1 Lo5 --2 Mn1 Lo1 Mc1 Mn1 Mc1 Mn4 --2 Mc2 --2 Mc2 Mn1 --8 Mn1 Mc1 --4 Lo2
            --1 Lo3 Mn2 --2 Nd10 So1 Lo1 No6 --10 Mn1 Lo1 --1 Lo6 --3 Lo3 --1 Lo4 --3 Lo2 --1 Lo1 --1 Lo2 --3 Lo2 --3
            Lo3 --3 Lo12 --4 Mc2 Mn1 Mc2 --3 Mc3 --1 Mc3 Mn1 --2 Lo1 --6 Mc1 --14 Nd10 No3 So6 Sc1 So1 --6 Mc3 --1
            Lo8 --1 Lo3 --1 Lo23 --1 Lo10 --1 Lo5 --3 Lo1 Mn3 Mc4 --1 Mn3 --1 Mn4 --7 Mn2 --1 Lo2 --6 Lo2 Mn2 --2
            Nd10 --8 No7 So1 --2 Mc2 --1 Lo8 --1 Lo3 --1 Lo23 --1 Lo10 --1 Lo5 --2 Mn1 Lo1 Mc1 Mn1 Mc5 --1 Mn1 Mc2
            --1 Mc2 Mn2 --7 Mc2 --7 Lo1 --1 Lo2 Mn2 --2 Nd10 --1 Lo2 --15 Mc2 --1 Lo8 --1 Lo3 --1 Lo41 --2 Lo1 Mc3
            Mn4 --1 Mc3 --1 Mc3 Mn1 Lo1 --8 Mc1 --8 Lo2 Mn2 --2 Nd10 No6 --3 So1 Lo6 --2 Mc2 --1 Lo18 --3 Lo24 --1
            Lo9 --1 Lo1 --2 Lo7 --3 Mn1 --4 Mc3 Mn3 --1 Mn1 --1 Mc8 --18 Mc2 Po1 --12 Lo48 Mn1 Lo2 Mn7 --4 Sc1 Lo6
            Lm1 Mn8 Po1 Nd10 Po2 --37 Lo2 --1 Lo1 --2 Lo2 --1 Lo1 --2 Lo1 --6 Lo4 --1 Lo7 --1 Lo3 --Lo4 --2 Lo2 --1
            Lo4 Mn1 Lo2 Mn6 --1 Mn2 Lo1 --2 Lo5 --1 Lm1 --1 Mn6 --2 Nd10 --2 Lo4 --32 Lo1 So3 Po15 So1 Po1 So3 Mn2
            So6 Nd10 No10 SoMn6 PsPe4 Mc2 Lo8 --1 Lo36 --4 Mn14 Mc1 Mn5 Po1 Mn2 Lo5 Mn11 --1 Mn36 --1 So8 Mn1 So6 --1
            So2 Po5 So4 Po2 --37 Lo43 Mc2 Mn4 Mc1 Mn6 Mc1 Mn2 Mc2 Mn2 Lo1 Nd10 Po6 Lo6 Mc2 Mn2 Lo4 Mn3 Lo1 Mc3 Lo2
            Mc7 Lo3 Mn4 Lo13 Mn1 Mc2 Mn2 Mc6 Mn1 Lo1 Mc1 Nd10 Mc3 Mn1 So2 Lu38 --1 Lu1 --5 Lu1 --2 Lo43 Po1 Lm1 Lo332
            --1 Lo4 --2 Lo7 --1 Lo1 --1 Lo4 --2 Lo41 --1 Lo4 --2 Lo33 --1 Lo4 --2 Lo7 --1 Lo1 --1 Lo4 --2 Lo15 --1
            Lo57 --1 Lo4 --2 Lo67 --2 Mn3 Po9 No20 --3 Lo16 So10 --6 Lo85 --11 Pd1 Lo620 Po2 Lo17 Zs1 Lo26 Ps1 Pe1
            --3 Lo75 Po3 Nl3 --15 Lo13 --1 Lo4 Mn3 --11 Lo18 Mn3 Po2 --9 Lo18 Mn2 --12 Lo13 --1 Lo3 --1 Mn2 --12 Lo52
            Mn2 Mc1 Mn7 Mc8 Mn1 Mc2 Mn11 Po3 Lm1 Po3 Sc1 Lo1 Mn1 --2 Nd10 --6 No10 --6 Po6 Pd1 Po4 Mn3 Zs1 --1 Nd10
            --6 Lo35 Lm1 Lo52 --8 Lo41 Mn1 Lo1 --5 Lo70 --10 Lo29 --3 Mn3 Mc4 Mn2 Mc3 --4 Mc2 Mn1 Mc6 Mn3 --4 So1 --3
            Po2 Nd10 Lo30 --2 Lo5 --11 Lo44 --4 Mc17 Lo7 Mc2 --6 Nd10 No1 --3 So34 Lo23 Mn2 Mc3 --2 Po2 Lo53 Mc1 Mn1
            Mc1 Mn7 --1 Mn1 Mc1 Mn1 Mc2 Mn8 Mc6 Mn10 --2 Mn1 Nd10 --6 Nd10 --6 Po7 Lm1 Po6 --82 Mn4 Mc1 Lo47 Mn1 Mc1
            Mn5 Mc1 Mn1 Mc5 Mn1 Mc2 Lo7 --4 Nd10 Po7 So10 Mn9 So9 --3 Mn2 Mc1 Lo30 Mc1 Mn4 Mc2 Mn2 Mc1 Mn1 Mc2 Lo2
            Nd10 Lo44 Mn1 Mc1 Mn2 Mc3 Mn1 Mc1 Mn3 Mc2 --8 Po4 Lo36 Mc8 Mn8 Mc2 Mn2 --3 Po5 Nd10 --3 Lo3 Nd10 Lo30 Lm6
            Po2 --64 Po8 --8 Mn3 Po1 Mn13 Mc1 Mn7 Lo4 Mn1 Lo4 Mc2 Mn1 Lo2 --9 Ll44 Lm63 Ll13 Lm1 Ll34 Lm37 Mn39 --21
            Mn4 LuLl148 Lu1 Ll9 LuLl96 Lu1 Ll9 Lu8 Ll6 --2 Lu6 --2 Ll8 Lu8 Ll8 Lu8 Ll6 --2 Lu6 --2 Ll8 --Lu8 Ll8 Lu8
            Ll14 --2 Ll8 Lt8 Ll8 Lt8 Ll8 Lt8 Ll5 --1 Ll2 Lu4 Lt1 Sk1 Ll1 Sk3 Ll3 --1 Ll2 Lu4 Lt1 Sk3 Ll4 --2 Ll2 Lu4
            --1 Sk3 Ll8 Lu5 Sk3 --2 Ll3 --1 Ll2 Lu4 Lt1 Sk2 --1 Zs11 Cf5 Pd6 Po2 Pi1 Pf1 Ps1 Pi2 Pf1 Ps1 Pi1 Po8 Zl1
            Zp1 Cf5 Zs1 Po9 Pi1 Pf1 Po4 Pc2 Po3 Sm1 Ps1 Pe1 Po11 Sm1 Po1 Pc1 Po10 Zs1 Cf5 --5 Cf6 No1 Lm1 --2 No6 Sm3
            Ps1 Pe1 Lm1 No10 Sm3 Ps1 Pe1 --1 Lm13 --3 Sc26 --22 Mn13 Me4 Mn1 Me3 Mn12 --15 So2 Lu1 So4 Lu1 So2 Ll1
            Lu3 Ll2 Lu3 Ll1 So1 Lu1 So2 Sm1 Lu5 So6 LuSo6 Lu4 So1 Ll1 Lu4 Ll1 Lo4 Ll1 So2 Ll2 Lu2 Sm5 Lu1 Ll4 So1 Sm1
            So2 Ll1 So1 No16 Nl35 Lu1 Ll1 Nl4 No1 --6 Sm5 So5 Sm2 So4 Sm1 So2 Sm1 So2 Sm1 So7 Sm1 So31 Sm2 So2 Sm1
            So1 Sm1 So31 Sm268 So8 Sm4 So20 Sm2 So7 Ps1 Pe1 So81 Sm1 So30 Sm25 So40 Sm6 So18 --12 So39 --25 So11 --21
            No60 So78 No22 So183 Sm1 So9 Sm1 So54 Sm8 So111 Sm1 So144 --1 So103 PsPe14 No30 So44 Sm5 Ps1 Pe1 Sm31
            PsPe10 Sm16 So256 Sm131 PsPe22 Sm63 PsPe4 Sm32 Ps1 Pe1 Sm258 So48 Sm21 So2 Sm6 --3 So10 --166 Lu47 --1
            Ll47 --1 Lu1 Ll1 Lu3 Ll2 LuLl6 Lu4 Ll1 Lu1 Ll2 Lu1 Ll6 Lm2 Lu3 LlLu98 Ll2 So6 LuLl4 Mn3 Lu1 Ll1 --5 Po4
            No1 Po2 Ll38 --1 Ll1 --5 Ll1 --2 Lo56 --7 Lm1 Po1 --14 Mn1 Lo23 --9 Lo7 --1 Lo7 --1 Lo7 --1 Lo7 --1 Lo7
            --1 Lo7 --1 Lo7 --1 Lo7 --1 Mn32 Po2 PiPf4 Po3 Pi1 Pf1 Po1 Pi1 Pf1 Po9 Pd1 Po2 Pd1 Po1 Pi1 Pf1 Po2 Pi1
            Pf1 PsPe8 Po5 Lm1 Po10 Pd2 --68 So26 --1 So89 --12 So214 --26 So12 --4 Zs1 Po3 So1 Lm1 Lo1 Nl1 PsPe10 So2
            PsPe8 Pd1 Ps1 Pe2 So1 Nl9 Mn4 Mc2 Pd1 Lm5 So2 Nl3 Lm1 Lo1 Po1 So2 --1 Lo86 --2 Mn2 Sk2 Lm2 Lo1 Pd1 Lo90
            Po1 Lm3 Lo1 --5 Lo41 --3 Lo94 --1 So2 No4 So10 Lo27 --5 So36 --12 Lo16 So31 --1 No10 So30 No8 So1 No15
            So32 No10 So39 No15 So63 --1 So256 Lo1 --6580 Lo1 --10 So64 Lo1 --20939 Lo1 --51 Lo21 Lm1 Lo1143 --3 So55
            --9 Lo40 Lm6 Po2 Lo268 Lm1 Po3 Lo16 Nd10 Lo2 --20 LuLl46 Lo1 Mn1 Me3 Po1 Mn10 Po1 Lm1 LuLl24 --7 Mn1 Lo70
            Nl10 Mn2 Po6 --8 Sk23 Lm9 Sk2 LuLl12 Lu1 Ll3 LuLl62 Lm1 Ll8 LuLl4 Lu2 LlLu8 Ll1 Lm1 Sk2 LuLl4 --1 LuLl4
            --12 LuLl10 Lu1 --77 Lm2 Ll1 Lo7 Mn1 Lo3 Mn1 Lo4 Mn1 Lo23 Mc2 Mn2 Mc1 So4 --4 No6 So2 Sc1 So1 --6 Lo52
            Po4 --8 Mc2 Lo50 Mc16 Mn1 --9 Po2 Nd10 --6 Mn18 Lo6 Po3 Lo1 --4 Nd10 Lo28 Mn8 Po2 Lo23 Mn11 Mc2 --11 Po1
            Lo29 --3 Mn3 Mc1 Lo47 Mn1 Mc2 Mn4 Mc2 Mn1 Mc4 Po13 --1 Lm1 Nd10 --4 Po2 --32 Lo41 Mn6 Mc2 Mn2 Mc2 Mn2 --9
            Lo3 Mn1 Lo8 Mn1 Mc1 --2 Nd10 --2 Po4 Lo16 Lm1 Lo6 So3 Lo1 Mc1 --4 Lo48 Mn1 Lo1 Mn3 Lo2 Mn2 Lo5 Mn2 Lo1
            Mn1 Lo1 --24 Lo2 Lm1 Po2 Lo11 Mc1 Mn2 Mc2 Po2 Lo1 Lm2 Mc1 Mn1 --10 Lo6 --2 Lo6 --2 Lo6 --9 Lo7 --1 Lo7
            --145 Lo35 Mc2 Mn1 Mc2 Mn1 Mc2 Po1 Mc1 Mn1 --2 Nd10 --6 Lo1 --11170 Lo1 --12 Lo23 --4 Lo49 --4 So2048 Co1
            --6398 Co1 Lo366 --2 Lo106 --38 Ll7 --12 Ll5 --5 Lo1 Mn1 Lo10 Sm1 Lo13 --1 Lo5 --1 Lo1 --1 Lo2 --1 Lo2
            --1 Lo108 Sk16 --17 Lo363 Ps1 Pe1 --16 Lo64 --2 Lo54 --40 Lo12 Sc1 So1 --2 Mn16 Po7 Ps1 Pe1 Po1 --6 Mn7
            --9 Po1 Pd2 Pc2 PsPe16 Po2 Ps1 Pe1 Po4 Pc3 Po3 --1 Po4 Pd1 PsPe6 Po3 Sm1 Pd1 Sm3 --1 Po1 Sc1 Po2 --4 Lo5
            --1 Lo135 --2 Cf1 --1 Po3 Sc1 Po3 Ps1 Pe1 Po1 Sm1 Po1 Pd1 Po2 Nd10 Po2 Sm3 Po2 Lu26 Ps1 Po1 Pe1 Sk1 Pc1
            Sk1 Ll26 Ps1 Sm1 Pe1 Sm1 Ps1 Pe1 Po1 Ps1 Pe1 Po2 Lo10 Lm1 Lo45 Lm2 Lo31 --3 Lo6 --2 Lo6 --2 Lo6 --2 Lo3
            --3 Sc2 Sm1 Sk1 So1 Sc2 --1 So1 Sm4 So2 --10 Cf3 So4 Lo12 --1 Lo26 --1 Lo19 --1 Lo2 --1 Lo15 --2 Lo14
            --34 Lo123 --5 Po3 --4 No45 --3 So9 Nl53 No4 So17 No1 --5 So12 --52 So45 Mn1 --130 Lo29 --3 Lo49 --47
            Lo31 --1 No4 --12 Lo17 Nl1 Lo8 Nl1 --53 Lo30 --1 Po1 Lo36 --4 Lo8 Po1 Nl5 --42 Lu40 Ll40 Lo78 --2 Nd10
            --854 Lo6 --2 Lo1 --1 Lo44 --1 Lo2 --3 Lo1 --2 Lo23 --1 Po1 No8 --160 Lo22 No6 --3 Po1 Lo26 --5 Po1 --64
            Lo56 --6 Lo2 --64 Lo1 Mn3 --1 Mn2 --5 Mn4 Lo4 --1 Lo3 --1 Lo27 --4 Mn3 --4 Mn1 No8 --8 Po9 --7 Lo29 No2
            Po1 --128 Lo54 --3 Po7 Lo22 --2 No8 Lo19 --5 No8 --128 Lo73 --535 No31 --385 Mc1 Mn1 Mc1 Lo53 Mn15 Po7
            --4 No20 Nd10 --16 Mn2 Mc1 Lo45 Mc3 Mn4 Mc2 Mn2 Po2 Cf1 Po4 --14 Lo25 --7 Nd10 --6 Mn3 Lo36 Mn5 Mc1 Mn8
            --1 Nd10 Po4 --60 Mn2 Mc1 Lo48 Mc3 Mn9 Mc2 Lo4 Po4 --7 Nd10 --1190 Lo43 Mn1 Mc1 Mn1 Mc2 Mn6 Mc1 Mn1 --8
            Nd10 --2358 Lo879 --145 Nl99 --13 Po4 --2956 Lo1071 --13265 Lo569 --1223 Lo69 --11 Lo1 Mc46 --16 Mn4 Lm13
            --16480 Lo2 --8190 So246 --10 So39 --2 So60 Mc2 Mn3 So3 Mc6 Cf8 Mn8 So2 Mn7 So30 Mn4 So48 --34 So66 Mn3
            So1 --186 So87 --9 No18 --142 Lu26 Ll26 Lu26 Ll7 --1 Ll18 Lu26 Ll26 Lu1 --1 Lu2 --2 Lu1 --2 Lu2 --2 Lu4
            --1 Lu8 Ll4 --1 Ll1 --1 Ll7 --1 Ll11 Lu26 Ll26 Lu2 --1 Lu4 --2 Lu8 --1 Lu7 --1 Ll26 Lu2 --1 Lu4 --1 Lu5
            --1 Lu1 --3 Lu7 --1 Ll26 Lu26 Ll26 Lu26 Ll26 Lu26 Ll26 Lu26 Ll26 Lu26 Ll26 Lu26 Ll28 --2 Lu25 Sm1 Ll25
            Sm1 Ll6 Lu25 Sm1 Ll25 Sm1 Ll6 Lu25 Sm1 Ll25 Sm1 Ll6 Lu25 Sm1 Ll25 Sm1 Ll6 Lu25 Sm1 Ll25 Sm1 Ll6 Lu1 Ll1
            --2 Nd50 --5632 Lo4 --1 Lo27 --1 Lo2 --1 Lo1 --2 Lo1 --1 Lo10 --1 Lo4 --Lo4 --6 Lo1 --4 Lo--6 Lo3 --1 Lo2
            --1 Lo1 --2 Lo--10 Lo2 --1 Lo1 --2 Lo4 --1 Lo7 --1 Lo4 --1 Lo4 --1 Lo1 --1 Lo10 --1 Lo17 --5 Lo3 --1 Lo5
            --1 Lo17 --52 Sm2 --270 So44 --4 So100 --12 So15 --2 So14 --2 So15 --1 So15 --32 No11 --5 So31 --1 So60
            --4 So43 --75 So29 --13 So43 --5 So9 --7 So2 --174 So33 --15 So6 --1 So70 --3 So20 --12 So37 --1 So5 --21
            So17 --15 So63 --1 So1 --1 So182 --1 So4 --3 So62 --2 So4 --12 So24 --147 So70 --4 So11 --48 So70 --58
            So116 --2188 Lo1 --42709 Lo1 --41 Lo1 --4147 Lo1 --11 Lo1 --220 Lo1 --16354 Lo542 --722403 Cf1 --30 Cf96
            --128 Mn240 --65040 Co1 --65532 Co1 --2
            """;

    private static final int BLOCK_BITS = 8;
    private static final int BLOCK_SIZE = 1 << BLOCK_BITS;

    /** The categories in blocks of code points. All the blocks that have none share one array. */
    private static final byte[][] BLOCKS = expandRuns();

    private Categories() {}

    static boolean contains(int set, int codePoint) {
        int block = codePoint >>> BLOCK_BITS;
        int category = block < BLOCKS.length ? BLOCKS[block][codePoint & (BLOCK_SIZE - 1)] : 0;
        return (set >> category & 1) != 0;
    }

    /** The set that the first two characters of a name such as {@code Lu} or {@code L*} stand for. Empty if it is unknown. */
    static int named(String name) {
        int set = name.startsWith("LC") ? NONE : 0;
        for (int i = 1; i < NAMES.size(); i++) {
            if (name.startsWith(NAMES.get(i)) || name.startsWith(NAMES.get(i).charAt(0) + "*")) {
                set |= 1 << i | NONE;
            }
        }
        return set;
    }

    private static byte[][] expandRuns() {
        byte[] shared = new byte[BLOCK_SIZE];
        byte[][] blocks = new byte[0x100000 >> BLOCK_BITS][];
        Arrays.fill(blocks, shared);
        int start = 0;
        for (String run : RUNS.strip().split("\\s", -1)) {
            int digits = Character.isDigit(run.charAt(2)) ? 2 : 4;
            int even = NAMES.indexOf(run.substring(0, 2));
            int odd = NAMES.indexOf(run.substring(digits - 2, digits));
            int length = Integer.parseInt(run.substring(digits));
            for (int i = 0; i < length && even + odd > 0; i++) {
                int block = (start + i) >> BLOCK_BITS;
                if (blocks[block] == shared) {
                    blocks[block] = new byte[BLOCK_SIZE];
                }
                blocks[block][(start + i) & (BLOCK_SIZE - 1)] = (byte) (i % 2 == 0 ? even : odd);
            }
            start += length;
        }
        return blocks;
    }
}
