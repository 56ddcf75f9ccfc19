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

    private static Summation merged(Summation first, Summation second) {
        first.merge(second);
        return first;
    }

    @Test
    void noValuesSumToNullButTotalZero() {
        assertEquals(Value.NULL, of(Value.NULL).sum());
        assertEquals(Value.NULL, of().average());
        assertEquals(Value.of(0.0), of().total());
    }

    @Test
    void mergingKeepsExactnessAndCorrections() {
        assertEquals(Value.of(5), merged(of(Value.of(2)), of(Value.of(3))).sum());
        assertEquals(Value.of(2.5), merged(of(Value.of(2)), of(Value.of(3))).average());
        Summation large = of(Value.of(1e100), Value.of(1.0));
        assertEquals(
                Value.of(3.0), merged(large, of(Value.of(-1e100), Value.of(2))).sum());
    }

    @Test
    void mergingOverflowsUnlessARealFollows() {
        Summation overflowed = merged(of(Value.of(Long.MAX_VALUE)), of(Value.of(1)));
        assertEquals(
                ErrorCode.INTEGER_OVERFLOW,
                assertThrows(TartanException.class, overflowed::sum).code());
        assertEquals(Value.of(0x1p63), merged(overflowed, of(Value.of(0.0))).sum());
    }
}
