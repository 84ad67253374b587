package dev.spindrift.app.demo;

/** Says when steps of a fixed length are due. Time lost to a slow step is given up, never made good by hurrying. */
final class Pacer {
    private final long period;
    private long due;

    /** Times are in nanoseconds. The first step is due a period after {@code now}. */
    Pacer(long period, long now) {
        this.period = period;
        due = now + period;
    }

    /** How long until the next step, or 0 if it is due, in which case the caller takes it. */
    long delay(long now) {
        if (now - due < 0) {
            return due - now;
        }
        // A little lateness, as from a coarse timer, keeps the beat. More starts it afresh.
        due = (now - due < period / 2 ? due : now) + period;
        return 0;
    }
}
