package dev.spindrift.body;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.joml.Quaterniond;
import org.joml.Vector3d;
import org.junit.jupiter.api.Test;

class BoatTest {
    private static final double LENGTH = 10;
    private static final double TOP_SPEED = 1.2 * Math.sqrt(9.81 * LENGTH);
    private static final Course.Shape STRAIGHT = new Course.Straight();
    private static final List<Course.Shape> SHAPES =
            List.of(STRAIGHT, new Course.Sine(4, 50), new Course.Circle(30), new Course.Circle(-12));

    @Test
    void aBoatIsUnderWayFromTheStart() {
        Pose pose = new Boat(new Course(3, 4, 90, 5, STRAIGHT), LENGTH).pose();
        assertNear(new Vector3d(3, 0, 4), pose.position, 1e-12);
        assertNear(new Vector3d(0, 0, -5), pose.velocity, 1e-12);
        assertNear(new Vector3d(0, 0, -1), ahead(pose), 1e-12);
    }

    @Test
    void sineAndCircleGoToPortFirst() {
        assertNear(new Vector3d(12.5, 0, -4), after(2.5, boat(5, new Course.Sine(4, 50))).position, 1e-9);
        assertNear(new Vector3d(30, 0, -30), after(3 * Math.PI, boat(5, new Course.Circle(30))).position, 1e-9);
        assertNear(new Vector3d(30, 0, 30), after(3 * Math.PI, boat(5, new Course.Circle(-30))).position, 1e-9);
    }

    @Test
    void aThousandLapsEndWhereTheyBegan() {
        Boat boat = boat(2 * Math.PI, new Course.Circle(30));
        for (int step = 0; step < 30_000 * 4; step++) {
            boat.advance(0.25);
        }
        assertNear(new Vector3d(), boat.pose().position, 1e-8);
    }

    @Test
    void onACourseTheBowPointsAlongTheTrackAndRatesAreDerivatives() {
        for (Course.Shape shape : SHAPES) {
            Boat boat = new Boat(new Course(50_000, -7, 33, 8, shape), LENGTH);
            for (int step = 0; step < 20; step++) {
                assertRatesAreDerivatives(boat);
                Pose pose = after(0.7, boat);
                assertNear(new Vector3d(pose.velocity).normalize(), ahead(pose), 1e-12);
            }
        }
    }

    @Test
    void underHelmRatesAreDerivativesLeanAndBowLiftIncluded() {
        Boat boat = boat(8, new Course.Sine(4, 50));
        for (int step = 0; step < 40; step++) {
            boat.steer(Math.cos(0.2 * step), Math.sin(step));
            boat.advance(0.4);
            assertRatesAreDerivatives(boat);
        }
    }

    @Test
    void takingTheHelmJoltsNothing() {
        for (Course.Shape shape : SHAPES) {
            Boat boat = boat(8, shape);
            Pose before = after(3, boat);
            boat.steer(-1, 1);
            Pose now = after(1e-6, boat);
            assertNear(before.position, now.position, 1e-4);
            assertNear(before.velocity, now.velocity, 1e-4);
            assertNear(before.spin, now.spin, 1e-4);
        }
    }

    @Test
    void withIdleControlsABoatLeavesItsCircleAndHoldsItsSpeed() {
        Pose pose = after(20, steered(boat(5, new Course.Circle(30)), 0, 0));
        assertEquals(5, pose.velocity.length(), 1e-9);
        assertEquals(0, pose.spin.length(), 1e-9);
    }

    @Test
    void topSpeedIsAFroudeNumberOrTheCoursesSpeedIfGreater() {
        assertEquals(TOP_SPEED, after(60, steered(boat(0, STRAIGHT), 1, 0)).velocity.x, 1e-6);
        Boat fast = steered(boat(30, STRAIGHT), -1, 0);
        fast.advance(5);
        assertEquals(30, after(90, steered(fast, 9, 0)).velocity.x, 1e-6);
    }

    @Test
    void reverseThrottleBrakesSmoothlyAndGoesAstern() {
        Boat boat = steered(boat(10, STRAIGHT), -1, 0);
        double speed = 10;
        for (int step = 0; step < 300; step++) {
            double slower = after(0.1, boat).velocity.x;
            assertTrue(slower <= speed && speed - slower < 0.1 * 9.81 / 3);
            speed = slower;
        }
        assertEquals(-0.3 * TOP_SPEED, speed, 1e-6);
    }

    @Test
    void fullRudderTurnsToPortInTwoLengthsLeaningInWithTheBowUp() {
        Pose pose = after(20, steered(boat(10, STRAIGHT), 0, 1));
        assertEquals(2 * LENGTH, pose.velocity.length() / pose.spin.y, 1e-6);
        double starboardRise = pose.orientation.transform(new Vector3d(0, 0, 1)).y;
        assertTrue(starboardRise > 0.05 && starboardRise < 0.2);
        assertTrue(ahead(pose).y > 0.01 && ahead(pose).y < 0.06);
    }

    @Test
    void theRudderCannotTurnABoatAtRest() {
        assertEquals(0, after(5, steered(boat(0, STRAIGHT), 0, 1)).spin.length());
    }

    @Test
    void oneStalledFrameGivesTheSameMotionAsManyShortOnes() {
        Boat smooth = steered(boat(3, STRAIGHT), 1, -0.6);
        for (int frame = 0; frame < 1440; frame++) {
            smooth.advance(1.0 / 144);
        }
        assertNear(smooth.pose().position, after(10, steered(boat(3, STRAIGHT), 1, -0.6)).position, 1e-3);
    }

    @Test
    void advancingAllocatesNothing() {
        Boat boat = boat(8, new Course.Sine(4, 50));
        assertEquals(0, Garbage.bytesPerCall(() -> boat.advance(0.01)));
        boat.steer(1, 1);
        assertEquals(0, Garbage.bytesPerCall(() -> boat.advance(0.01)));
    }

    @Test
    void impossibleCoursesAndControlsAreRefused() {
        assertThrows(IllegalArgumentException.class, () -> boat(5, new Course.Circle(0)));
        assertThrows(IllegalArgumentException.class, () -> boat(5, new Course.Sine(1, 0)));
        assertThrows(IllegalArgumentException.class, () -> boat(Double.NaN, STRAIGHT));
        assertThrows(IllegalArgumentException.class, () -> boat(5, STRAIGHT).steer(Double.NaN, 0));
        assertThrows(IllegalArgumentException.class, () -> boat(5, STRAIGHT).advance(-1));
    }

    private static Boat boat(double speed, Course.Shape shape) {
        return new Boat(new Course(0, 0, 0, speed, shape), LENGTH);
    }

    private static Boat steered(Boat boat, double throttle, double rudder) {
        boat.steer(throttle, rudder);
        return boat;
    }

    /** Advances the boat, and returns a copy of its pose. */
    private static Pose after(double seconds, Boat boat) {
        boat.advance(seconds);
        Pose copy = new Pose();
        copy.set(boat.pose());
        return copy;
    }

    private static Vector3d ahead(Pose pose) {
        return pose.orientation.transform(new Vector3d(1, 0, 0));
    }

    private static void assertRatesAreDerivatives(Boat boat) {
        double dt = 1e-4;
        Pose before = after(0, boat);
        Pose middle = after(dt, boat);
        Pose later = after(dt, boat);
        assertNear(later.position.sub(before.position).div(2 * dt), middle.velocity, 1e-6);
        Quaterniond turn = later.orientation.mul(before.orientation.conjugate());
        assertNear(new Vector3d(turn.x, turn.y, turn.z).div(dt), middle.spin, 1e-6);
        assertEquals(0, middle.position.y);
    }

    private static void assertNear(Vector3d expected, Vector3d actual, double tolerance) {
        assertEquals(0, expected.distance(actual), tolerance, () -> actual + " is not " + expected);
    }
}
