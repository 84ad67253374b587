package dev.spindrift.body;

/**
 * A boat that moves the water and is not moved by it. It holds its course until it is first steered, and answers to
 * throttle and rudder from then on. Its velocity and spin are always the rates of its position and orientation.
 */
public final class Boat {
    private final Course course;
    private final Helm helm;
    private final Motion motion = new Motion();
    private final Pose pose = new Pose();
    private double time;
    private boolean steered;

    /**
     * @param length in metres; it sets how the boat handles when steered
     * @throws IllegalArgumentException if the course cannot be sailed
     */
    public Boat(Course course, double length) {
        Track.check(course);
        if (!(length > 0 && Double.isFinite(length))) {
            throw new IllegalArgumentException("a boat's length cannot be " + length + "; give it in metres, above 0");
        }
        this.course = course;
        helm = new Helm(length, course.speed());
        Track.locate(course, 0, motion);
        motion.toPose(pose);
    }

    /** The same object at every call, updated by {@link #advance}. */
    public Pose pose() {
        return pose;
    }

    /** Moves on by {@code dt} seconds. */
    public void advance(double dt) {
        if (!(dt >= 0 && Double.isFinite(dt))) {
            throw new IllegalArgumentException("a boat cannot advance by " + dt + " s; give a time of 0 or more");
        }
        time += dt;
        if (steered) {
            helm.advance(dt, motion);
        } else {
            Track.locate(course, time, motion);
        }
        motion.toPose(pose);
    }

    /**
     * Leaves the course for good, and sets the controls until the next call. Values beyond -1 and 1 count as those.
     *
     * @param throttle above 0 gathers way, below 0 brakes and then goes astern, and 0 holds the speed
     * @param rudder above 0 turns to port
     */
    public void steer(double throttle, double rudder) {
        if (Double.isNaN(throttle) || Double.isNaN(rudder)) {
            throw new IllegalArgumentException(
                    "throttle " + throttle + " and rudder " + rudder + " must both be numbers from -1 to 1");
        }
        if (!steered) {
            helm.takeOver(motion);
            steered = true;
        }
        helm.set(throttle, rudder);
    }
}
