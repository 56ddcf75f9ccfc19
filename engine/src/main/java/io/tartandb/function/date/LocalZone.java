package io.tartandb.function.date;

import io.tartandb.io.Host;

/** Converts between UTC and the host's time zone. */
final class LocalZone {
    /** The instant of 2038-01-18. Outside 1970 to then, the zone's rules for 2000 to 2003 are used, as in SQLite. */
    private static final long LAST_EXACT = 213_014_145_600_000L;

    private static final int MOST_GUESSES = 4;

    private LocalZone() {}

    static void toLocal(Moment moment) {
        if (!moment.isLocal) {
            moment.needInstant();
            moment.setInstant(moment.instant + offsetMillis(moment.instant));
        }
        moment.setZone(true);
    }

    /** The offset depends on the answer, so each guess is corrected by how far its local time is off. */
    static void toUtc(Moment moment) {
        if (moment.isUtc) {
            return;
        }
        moment.needInstant();
        long guess = moment.instant;
        for (int i = 1; i < MOST_GUESSES; i++) {
            guess = moment.instant - offsetMillis(guess);
        }
        moment.setInstant(guess);
        moment.setZone(false);
        moment.showsMillis = false;
        moment.overrunDays = 0;
    }

    private static long offsetMillis(long instant) {
        Moment sample = new Moment();
        sample.setInstant(instant);
        if (instant < Moment.UNIX_EPOCH || instant > LAST_EXACT) {
            sample.needFields();
            sample.year = 2000 + sample.year % 4;
            sample.hasInstant = false;
            sample.needInstant();
        }
        return Host.zoneOffsetMillis(sample.instant - Moment.UNIX_EPOCH);
    }
}
