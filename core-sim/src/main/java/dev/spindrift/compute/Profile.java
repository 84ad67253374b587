package dev.spindrift.compute;

import java.util.Arrays;

/** A lap timer: the wall time and the step counts of one frame, by stage. */
public final class Profile {
    private static final Stage[] STAGES = Stage.values();

    private final long[] nanos = new long[STAGES.length];
    private final int[] substeps = new int[Stage.Solver.values().length];
    private long started;
    private long lapStarted;
    private long wallNanos;

    /** Forgets the last frame and starts the clock. */
    public void start() {
        Arrays.fill(nanos, 0);
        Arrays.fill(substeps, 0);
        started = System.nanoTime();
        lapStarted = started;
    }

    /** Charges the time since the last lap to a stage. */
    public void lap(Stage stage) {
        long now = System.nanoTime();
        nanos[stage.ordinal()] += now - lapStarted;
        lapStarted = now;
    }

    public void countSubstep(Stage.Solver solver) {
        substeps[solver.ordinal()]++;
    }

    public void stop() {
        wallNanos = System.nanoTime() - started;
    }

    /** Copies a stopped profile, adding wall time that was spent outside its stages. */
    public void set(Profile other, long extraNanos) {
        System.arraycopy(other.nanos, 0, nanos, 0, nanos.length);
        System.arraycopy(other.substeps, 0, substeps, 0, substeps.length);
        wallNanos = other.wallNanos + extraNanos;
    }

    public double wallSeconds() {
        return wallNanos * 1e-9;
    }

    public double seconds(Stage stage) {
        return nanos[stage.ordinal()] * 1e-9;
    }

    public double seconds(Stage.Solver solver) {
        double sum = 0;
        for (Stage stage : STAGES) {
            sum += stage.solver() == solver ? seconds(stage) : 0;
        }
        return sum;
    }

    public int substeps(Stage.Solver solver) {
        return substeps[solver.ordinal()];
    }
}
