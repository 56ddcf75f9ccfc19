package io.tartandb.function;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import io.tartandb.value.ErrorCode;
import io.tartandb.value.TartanException;
import io.tartandb.value.Value;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class SummationTest {
    private static Summation of(Value... values) {
        Summation summation = new Summation();
        Stream.of(values).forEach(summation::add);
        return summation;
    }

    @Test
    void noValuesSumToNullButTotalZero() {
        assertEquals(Value.NULL, of(Value.NULL).sum());
        assertEquals(Value.NULL, of().average());
        assertEquals(Value.of(0.0), of().total());
    }

    @Test
    void partialSumsKeepExactnessAndCorrections() {
        Summation integers = of(Value.of(2));
        integers.addIntegers(3, 8);
        assertEquals(Value.of(10), integers.sum());
        assertEquals(Value.of(2.5), integers.average());
        Summation large = of(Value.of(1e100), Value.of(1.0));
        large.addReals(2, -1e100, 2);
        assertEquals(Value.of(3.0), large.sum());
    }

    @Test
    void integersOverflowUnlessARealFollows() {
        Summation overflowed = of(Value.of(Long.MAX_VALUE), Value.of(1));
        assertEquals(
                ErrorCode.INTEGER_OVERFLOW,
                assertThrows(TartanException.class, overflowed::sum).code());
        overflowed.add(Value.of(0.0));
        assertEquals(Value.of(0x1p63), overflowed.sum());
    }
}
