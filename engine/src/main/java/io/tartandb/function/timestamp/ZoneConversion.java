package io.tartandb.function.timestamp;

import static io.tartandb.function.Definitions.invalid;

import io.tartandb.io.Host;
import java.util.function.LongUnaryOperator;

/** timezone, which is SQL's AT TIME ZONE: an instant becomes the zone's local time, and a local time becomes an instant. */
final class ZoneConversion implements TimeOperation {
    private final LongUnaryOperator offsetMillis;

    ZoneConversion(String zone) {
        LongUnaryOperator offsets = Host.namedZoneOffsets(zone);
        if (offsets == null) {
            throw invalid("no such time zone: " + TimeCall.quoted(zone) + " (zones have names such as 'Europe/Paris')");
        }
        this.offsetMillis = offsets;
    }

    @Override
    public void apply(Timestamp[] times, Results results) {
        long micros = times[0].micros;
        if (times[0].form == Timestamp.Form.ZONED) {
            results.addTime(micros + offsetAt(micros), Timestamp.Form.LOCAL);
        } else {
            results.addTime(instantOf(micros), Timestamp.Form.ZONED);
        }
    }

    /** A local time that comes twice is the later one. One that the clocks skip is read by the offset from before. */
    private long instantOf(long local) {
        long after = offsetAt(local + Calendar.DAY_MICROS);
        return local - (offsetAt(local - after) == after ? after : offsetAt(local - Calendar.DAY_MICROS));
    }

    private long offsetAt(long micros) {
        return 1000 * offsetMillis.applyAsLong(Math.floorDiv(micros, 1000));
    }
}
