package dev.spindrift.app.demo;

import dev.spindrift.body.Pose;
import dev.spindrift.compute.Stage;
import dev.spindrift.frame.Frame;
import java.util.Locale;

/** The numbers that the window shows, with the solver's costs smoothed over its last frames. */
final class Readings {
    private static final Stage[] STAGES = Stage.values();
    /** About how many frames a cost is averaged over. */
    private static final int MEMORY = 12;

    private final double frameSeconds;
    private final double[] stageSeconds = new double[STAGES.length];
    private double wallSeconds;
    private int samples;
    private Frame frame;

    Readings(double fps) {
        frameSeconds = 1 / fps;
    }

    /** The frame must stay as it is until the next one is added. */
    void add(Frame newest) {
        frame = newest;
        // Frame 0's profile is that of setting up.
        if (frame.index > 0) {
            samples = Math.min(samples + 1, MEMORY);
            wallSeconds += (frame.profile.wallSeconds() - wallSeconds) / samples;
            for (Stage stage : STAGES) {
                int i = stage.ordinal();
                stageSeconds[i] += (frame.profile.seconds(stage) - stageSeconds[i]) / samples;
            }
        }
    }

    double seconds(Stage stage) {
        return stageSeconds[stage.ordinal()];
    }

    double seconds(Stage.Solver solver) {
        double sum = 0;
        for (Stage stage : STAGES) {
            sum += stage.solver() == solver ? seconds(stage) : 0;
        }
        return sum;
    }

    /** The share of a frame's cost that so many seconds are. */
    double share(double seconds) {
        return wallSeconds > 0 ? seconds / wallSeconds : 0;
    }

    /** The time, and the first boat's speed and heading, on one line. */
    String status(boolean paused) {
        if (frame == null) {
            return "setting up";
        }
        String status = format("%.1f s", frame.time);
        if (!frame.boats.isEmpty()) {
            Pose pose = frame.boats.get(0).pose;
            long heading = Math.round(Math.toDegrees(ChaseCamera.heading(pose)));
            status += format(", %.1f m/s, heading %d", pose.velocity.length(), heading);
        }
        return paused ? status + ", paused" : status;
    }

    /** How fast the solver could run, and how much it holds. */
    String load() {
        if (samples == 0) {
            return "";
        }
        return format(
                "%.0f ms a frame, %.2f x real time\n%,d particles\n%,d triangles",
                1e3 * wallSeconds, frameSeconds / wallSeconds, frame.particleCount, frame.triangleCount);
    }

    static String milliseconds(double seconds) {
        return format("%5.1f ms", 1e3 * seconds);
    }

    private static String format(String pattern, Object... values) {
        return String.format(Locale.ROOT, pattern, values);
    }
}
