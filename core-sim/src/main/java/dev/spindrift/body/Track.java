package dev.spindrift.body;

/** Where a course leads, in closed form, so that a boat on it never drifts. */
final class Track {
    private Track() {}

    static void check(Course course) {
        if (!Double.isFinite(course.x() + course.z() + course.heading() + course.speed())) {
            throw new IllegalArgumentException("a course's start, heading and speed must be finite, unlike " + course);
        }
        if (course.shape() instanceof Course.Sine sine
                && !(sine.wavelength() > 0 && Double.isFinite(sine.wavelength() + sine.amplitude()))) {
            throw new IllegalArgumentException(
                    "a sine course needs a finite amplitude and a wavelength above 0, unlike " + sine);
        }
        if (course.shape() instanceof Course.Circle circle
                && !(circle.radius() != 0 && Double.isFinite(circle.radius()))) {
            throw new IllegalArgumentException("a circle's radius cannot be " + circle.radius()
                    + "; give it in metres, above 0 to turn to port or below 0 to turn to starboard");
        }
    }

    static void locate(Course course, double time, Motion dest) {
        double run = course.speed() * time;
        dest.speed = course.speed();
        if (course.shape() instanceof Course.Sine sine) {
            double wavenumber = 2 * Math.PI / sine.wavelength();
            double offset = sine.amplitude() * Math.sin(wavenumber * run);
            double slope = sine.amplitude() * wavenumber * Math.cos(wavenumber * run);
            double stretch = Math.sqrt(1 + slope * slope);
            place(course, run, offset, Math.atan(slope), dest);
            dest.speed *= stretch;
            dest.curvature = -offset * wavenumber * wavenumber / (stretch * stretch * stretch);
        } else if (course.shape() instanceof Course.Circle circle) {
            double turn = run / circle.radius();
            place(course, circle.radius() * Math.sin(turn), circle.radius() * (1 - Math.cos(turn)), turn, dest);
            dest.curvature = 1 / circle.radius();
        } else {
            place(course, run, 0, 0, dest);
            dest.curvature = 0;
        }
    }

    /** From the frame of the course's start to the world's. */
    private static void place(Course course, double ahead, double toPort, double turn, Motion dest) {
        double heading = Math.toRadians(course.heading());
        dest.x = course.x() + ahead * Math.cos(heading) - toPort * Math.sin(heading);
        dest.z = course.z() - ahead * Math.sin(heading) - toPort * Math.cos(heading);
        dest.heading = heading + turn;
    }
}
