package dev.spindrift.scene;

/** How long a scene lasts, in seconds, and how many frames a second it has. */
public record TimeSpec(double duration, double fps) {
    /** Frames run from 0 to this one. */
    public int lastFrame() {
        return (int) Math.round(duration * fps);
    }
}
