package dev.spindrift.body;

import static dev.spindrift.body.Loft.point;

import dev.spindrift.geometry.TriangleMesh;
import java.util.ArrayList;
import java.util.List;
import org.joml.Vector3f;

/**
 * The lines of a deep-V day cruiser of unit length, with its transom at x = 0 and its keel at y = 0. Keel, chine and
 * sheer are curves in {@code u}, which runs from 0 at the transom to 1 at the stem.
 */
final class Speedboat {
    static final double DRAFT = 0.055;

    private static final double HALF_BEAM = 0.14;
    /** Where the keel and the chines meet on the stem. */
    private static final double FOREFOOT_X = 0.935;

    private static final double FOREFOOT_Y = 0.108;
    private static final double CAMBER = 0.012;
    private static final double CHINE_FLAT = 0.008;
    private static final double TRANSOM_RAKE = 0.18;

    private static final int STATIONS = 60;
    private static final int BOTTOM_ROWS = 5;
    private static final int SIDE_ROWS = 7;
    private static final int DECK_ROWS = 8;

    /** The share of the deck's breadth that the cockpit and the cabin take; the rest is side deck. */
    private static final double INBOARD = 0.78;

    private static final double COCKPIT_AFT = 0.12;
    private static final double COCKPIT_FORE = 0.44;
    private static final double COCKPIT_SOLE = 0.085;
    private static final double CABIN_FORE = 0.86;
    private static final double CABIN_HEIGHT = 0.02;

    private static final double SCREEN_TOP = 0.205;
    private static final int SCREEN_PANELS = 20;

    /** A seat from the side: distance ahead of its back, and height above the sole. */
    private static final double[][] SEAT_OUTLINE = {
        {0, 0}, {0.001, 0.044}, {0.01, 0.044}, {0.02, 0.018}, {0.06, 0.02}, {0.062, 0}
    };

    private Speedboat() {}

    static TriangleMesh mesh() {
        return new Loft()
                .add(hull())
                .addTube(windscreen())
                .addTube(seat(0.125, 0.002, 0.095))
                .addTube(seat(0.31, 0.025, 0.085))
                .mesh();
    }

    private static List<List<Vector3f>> hull() {
        List<List<Vector3f>> sections = new ArrayList<>();
        addSections(sections, 0, COCKPIT_AFT, false);
        addSections(sections, COCKPIT_AFT, COCKPIT_FORE, true);
        addSections(sections, COCKPIT_FORE, 1, false);
        return sections;
    }

    /** Both ends are included, so where two runs meet a station is doubled and makes the cockpit's upright wall. */
    private static void addSections(List<List<Vector3f>> sections, double from, double to, boolean cockpit) {
        int steps = (int) Math.ceil((to - from) * STATIONS);
        for (int step = 0; step <= steps; step++) {
            double u = step == steps ? to : from + (to - from) * step / steps;
            List<Vector3f> section = new ArrayList<>();
            addBottom(section, u);
            addTopsides(section, u);
            addDeck(section, u, cockpit);
            float rake = (float) (TRANSOM_RAKE * ramp(u, COCKPIT_AFT, 0));
            section.forEach(point -> point.x += rake * point.y);
            sections.add(section);
        }
    }

    private static Vector3f keel(double u) {
        double rise = ramp(u, 0.5, 1);
        return point(FOREFOOT_X * u, FOREFOOT_Y * (0.62 * Math.pow(rise, 3) + 0.38 * Math.pow(rise, 8)), 0);
    }

    /** It starts at 23 degrees of deadrise, and climbs as it narrows, which sharpens the V toward the bow. */
    private static Vector3f chine(double u) {
        double y = 0.047 + (FOREFOOT_Y - 0.047) * Math.pow(ramp(u, 0.2, 1), 2.3);
        return point(FOREFOOT_X * u, y, 0.118 * (1 - Math.pow(ramp(u, 0.3, 1), 2.3)));
    }

    private static Vector3f sheer(double u) {
        double taper = 1 - 0.08 * Math.pow(ramp(u, 0.4, 0), 2) - Math.pow(ramp(u, 0.4, 1), 2.9);
        return point(u, 0.122 + 0.046 * smooth(0.85 * u), HALF_BEAM * taper);
    }

    /** The V ends short of the chine, and the level strip that is left keeps the chine sharp right to the stem. */
    private static void addBottom(List<Vector3f> section, double u) {
        Vector3f innerChine = chine(u);
        innerChine.z -= (float) Math.min(CHINE_FLAT, innerChine.z / 3);
        for (int row = 0; row <= BOTTOM_ROWS; row++) {
            section.add(keel(u).lerp(innerChine, (float) row / BOTTOM_ROWS));
        }
    }

    /** The sides bulge a little aft, and are hollow forward, where they flare out to throw spray clear. */
    private static void addTopsides(List<Vector3f> section, double u) {
        Vector3f chine = chine(u);
        Vector3f sheer = sheer(u);
        double flare = -0.6 + 1.3 * smooth(ramp(u, 0.25, 0.8));
        for (int row = 0; row <= SIDE_ROWS; row++) {
            double up = (double) row / SIDE_ROWS;
            Vector3f point = chine.lerp(sheer, (float) up, new Vector3f());
            point.z = (float) (chine.z + (sheer.z - chine.z) * (up - flare * up * (1 - up)));
            section.add(point);
        }
    }

    private static void addDeck(List<Vector3f> section, double u, boolean cockpit) {
        section.add(deck(u, INBOARD));
        for (int row = DECK_ROWS; row >= 0; row--) {
            double across = INBOARD * Math.sin(Math.PI / 2 * row / DECK_ROWS);
            Vector3f point = deck(u, across);
            point.y = cockpit ? (float) COCKPIT_SOLE : point.y + (float) cabin(u, across);
            section.add(point);
        }
    }

    /** A point on the cambered deck, {@code across} of the way from the centreline to the sheer. */
    private static Vector3f deck(double u, double across) {
        Vector3f sheer = sheer(u);
        double camber = CAMBER * sheer.z / HALF_BEAM * (1 - across * across);
        return point(sheer.x, sheer.y + camber, sheer.z * across);
    }

    /** How far the cabin's trunk stands above the deck. */
    private static double cabin(double u, double across) {
        double lengthwise = u < COCKPIT_FORE ? 0 : 1 - Math.pow(ramp(u, COCKPIT_FORE, CABIN_FORE), 2.5);
        return CABIN_HEIGHT * lengthwise * Math.sqrt(1 - Math.pow(across / INBOARD, 4));
    }

    /** A raked pane that stands on the cabin and wraps round to the side decks, as a closed body of its own. */
    private static List<List<Vector3f>> windscreen() {
        List<List<Vector3f>> sections = new ArrayList<>();
        for (int step = 0; step <= SCREEN_PANELS; step++) {
            sections.add(windscreenSection(1 - (double) step / SCREEN_PANELS));
        }
        return sections;
    }

    /** A cut through the pane, {@code round} of the way from the centreline to its after tip. */
    private static List<Vector3f> windscreenSection(double round) {
        double sin = Math.sin(Math.PI / 2 * round);
        double cos = Math.cos(Math.PI / 2 * round);
        Vector3f foot = deck(0.57 - 0.25 * Math.pow(round, 2.4), 0.9 * Math.pow(sin, 0.9));
        double height = (SCREEN_TOP - foot.y) * (1 - Math.pow(round, 6));
        Vector3f head = point(-1.5 * height * cos, height, -0.3 * height * sin).add(foot);
        Vector3f thickness = point(-cos, 0, -sin).mul((float) (0.004 * (1 - Math.pow(round, 6))));
        return List.of(foot, head, new Vector3f(head).add(thickness), new Vector3f(foot).add(thickness), foot);
    }

    /** A starboard seat whose back is at {@code x}. */
    private static List<List<Vector3f>> seat(double x, double inboard, double outboard) {
        List<List<Vector3f>> sections = new ArrayList<>();
        for (double[] outline : SEAT_OUTLINE) {
            double at = x + outline[0];
            double top = COCKPIT_SOLE + outline[1];
            Vector3f foot = point(at, COCKPIT_SOLE, inboard);
            sections.add(List.of(
                    foot, point(at, COCKPIT_SOLE, outboard), point(at, top, outboard), point(at, top, inboard), foot));
        }
        return sections;
    }

    private static double ramp(double value, double from, double to) {
        return Math.max(0, Math.min(1, (value - from) / (to - from)));
    }

    private static double smooth(double t) {
        return t * t * (3 - 2 * t);
    }
}
