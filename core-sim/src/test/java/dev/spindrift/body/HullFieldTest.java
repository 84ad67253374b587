package dev.spindrift.body;

import static dev.spindrift.body.Meshes.box;
import static dev.spindrift.body.Meshes.displacement;
import static dev.spindrift.body.Meshes.faces;
import static dev.spindrift.body.Meshes.field;
import static dev.spindrift.body.Meshes.joined;
import static dev.spindrift.body.Meshes.moved;
import static dev.spindrift.body.Meshes.refined;
import static dev.spindrift.body.Meshes.volumeBelow;
import static dev.spindrift.body.Meshes.without;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.spindrift.body.Meshes.Face;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.joml.Vector3d;
import org.joml.Vector3f;
import org.junit.jupiter.api.Test;

class HullFieldTest {
    private static final double CELL = 0.125;
    private static final HullSize TEN_METRES = HullSize.ofLength(10);
    private static final List<Face> SPEEDBOAT = faces(Hulls.speedboat(TEN_METRES));
    private static final List<Face> WIGLEY = faces(Hulls.wigley(TEN_METRES));
    private static final List<Face> BOX = box(-3.03, -0.77, -1.11, 2.94, 0.81, 1.07);
    private static final HullField CLEAN_SPEEDBOAT = field(SPEEDBOAT, CELL);
    private static final HullField CLEAN_WIGLEY = field(WIGLEY, CELL);
    private static final HullField CLEAN_BOX = field(BOX, CELL);

    @Test
    void cleanHullsDisplaceTheirExactVolumeWithinOnePercent() {
        for (double cell : new double[] {CELL, 2 * CELL}) {
            assertEquals(1, displacement(field(WIGLEY, cell), cell) / (4.0 / 9 * 10 * 1 * 0.625), 0.01);
            assertEquals(1, displacement(field(BOX, cell), cell) / (5.97 * 0.77 * 2.18), 0.01);
            assertEquals(1, displacement(field(SPEEDBOAT, cell), cell) / volumeBelow(SPEEDBOAT, 0), 0.01);
        }
    }

    @Test
    void distancesAreTrueWithinAFifthOfACellInsideAndFiveCellsOut() {
        assertTrueDistances(CLEAN_WIGLEY, WIGLEY);
        assertTrueDistances(CLEAN_BOX, BOX);
    }

    @Test
    void wigleysThinEndsKeepTheirBreadth() {
        for (float x = 4; x < 4.96; x += 0.05f) {
            float halfBreadth = 0.5f * (1 - x * x / 25) * (1 - 0.2f * 0.2f / (0.625f * 0.625f));
            assertEquals(0, CLEAN_WIGLEY.distance(x, -0.2f, halfBreadth), 0.05 * CELL);
            assertTrue(CLEAN_WIGLEY.distance(x, -0.2f, 0) < 0);
        }
    }

    @Test
    void farAwayTheDistanceIsPositiveAndNeverOverstated() {
        for (Vector3f p : pointsAround(CLEAN_WIGLEY, 4, 200)) {
            double truth = Meshes.distance(WIGLEY, new Vector3d(p));
            if (truth > 5 * CELL) {
                float distance = CLEAN_WIGLEY.distance(p.x, p.y, p.z);
                assertTrue(distance > 4.9 * CELL && distance < truth + 0.2 * CELL, distance + " for " + truth);
            }
        }
        assertEquals(49_995, CLEAN_WIGLEY.distance(50_000, 0, 0), 0.1);
    }

    @Test
    void theBoundsHoldTheSolidAndNoMore() {
        HullField open = field(undecked(BOX), CELL);
        assertEquals(new Vector3f(-3.03f, -0.77f, -1.11f), open.min());
        assertEquals(new Vector3f(2.94f, 0.81f, 1.07f), open.max());
        assertTrue(open.distance(0, 0.82f, 0) > 0);
    }

    @Test
    void flippedAndDoubledFacesChangeNothing() {
        Random random = new Random(1);
        List<Face> flipped = SPEEDBOAT.stream()
                .map(face -> random.nextBoolean() ? face.flipped() : face)
                .toList();
        assertLike(CLEAN_SPEEDBOAT, joined(flipped, without(SPEEDBOAT, face -> random.nextBoolean())), 0.05);
    }

    @Test
    void anOpenBoatIsSolidUpToItsRim() {
        assertLike(CLEAN_WIGLEY, undecked(WIGLEY), 0.01);
        HullField open = field(undecked(BOX), CELL);
        for (float y = 0.3f; y < 1.2; y += 0.05f) {
            assertEquals(y - 0.81, open.distance(1, y, 0.2f), 0.3 * CELL);
        }
    }

    @Test
    void aCockpitIsSolid() {
        assertTrue(CLEAN_SPEEDBOAT.distance(-2.5f, 0.5f, 0) < -CELL);
    }

    @Test
    void wallsMuchThinnerThanACellHoldWaterOut() {
        List<Face> outer = undecked(WIGLEY);
        List<Face> inner = moved(outer, p -> p.mul(0.998, 0.98, 0.98));
        assertLike(CLEAN_WIGLEY, joined(outer, inner.stream().map(Face::flipped).toList()), 0.1);
    }

    @Test
    void overlappingPartsAndBulkheadsLeaveNoTrace() {
        List<Face> halves = joined(box(-3.03, -0.77, -1.11, 1, 0.81, 1.07), box(-1, -0.77, -1.11, 2.94, 0.81, 1.07));
        assertLike(CLEAN_BOX, joined(halves, box(-2, -0.7, -1, 2, -0.2, 0.5)), 0.01);
    }

    @Test
    void aHullThatLostATenthOfItsFacesKeepsItsShape() {
        Random random = new Random(2);
        assertLike(CLEAN_SPEEDBOAT, without(SPEEDBOAT, face -> random.nextInt(10) == 0), 1);
        assertLike(CLEAN_WIGLEY, without(WIGLEY, face -> random.nextInt(10) == 0), 0.5);
    }

    @Test
    void aHoleEightCellsWideInAnOpenBoatIsBridged() {
        Vector3d hole = new Vector3d(1, -0.77, 0);
        List<Face> holed =
                without(refined(undecked(BOX), 4), face -> face.centre().distance(hole) < 4 * CELL);
        assertLike(CLEAN_BOX, holed, 0.5);
    }

    @Test
    void aMissingTransomIsBridged() {
        assertLike(CLEAN_BOX, without(BOX, face -> face.centre().x < -3), 1);
    }

    @Test
    void aCatamaransTunnelStaysOpenEvenIfNarrow() {
        for (double half : new double[] {0.8, CELL}) {
            List<Face> hulls = joined(box(-3, -0.5, -1.5, 3, 1, -half), box(-3, -0.5, half, 3, 1, 1.5));
            HullField field = field(joined(hulls, box(-3, 0.5, -1.5, 3, 1, 1.5)), CELL);
            for (float y = -0.45f; y < 0.5; y += 0.1f) {
                assertEquals(Math.min(half, 0.5 - y), field.distance(0, y, 0), 0.1 * CELL);
                assertTrue(field.distance(0, y, 1.2f) < 0);
            }
        }
    }

    @Test
    void aFinWithNoThicknessDisplacesNothing() {
        List<Face> sheet = without(box(-1, -2, 0, 1, -0.5, 1), face -> face.centre().z > 1e-6);
        HullField finned = field(joined(BOX, moved(sheet, p -> p.rotateY(0.5))), CELL);
        assertEquals(1, displacement(finned, CELL) / displacement(CLEAN_BOX, CELL), 0.002);
    }

    @Test
    void trianglesFarSmallerThanACellGiveTheSameField() {
        assertLike(CLEAN_WIGLEY, refined(WIGLEY, 2), 0.05);
    }

    @Test
    void theSameMeshGivesTheSameBits() {
        assertLike(CLEAN_SPEEDBOAT, SPEEDBOAT, 0);
    }

    @Test
    void aHullSmallerThanACellStillHasAField() {
        HullField field = field(box(-0.1, -0.1, -0.1, 0.1, 0.1, 0.1), 1);
        assertEquals(-0.1, field.distance(0, 0, 0), 0.01);
        assertEquals(1.9, field.distance(2, 0, 0), 0.01);
    }

    @Test
    void aQueryAllocatesNothing() {
        assertEquals(0, Garbage.bytesPerCall(() -> CLEAN_BOX.distance(0, 0, 0)));
        assertEquals(0, Garbage.bytesPerCall(() -> CLEAN_BOX.distance(90, 0, 0)));
    }

    @Test
    void anImpossibleCellOrAnEmptyMeshIsRefused() {
        assertThrows(IllegalArgumentException.class, () -> field(BOX, 0));
        assertThrows(IllegalArgumentException.class, () -> field(BOX, Double.NaN));
        assertThrows(IllegalArgumentException.class, () -> field(List.of(), CELL));
    }

    private static List<Face> undecked(List<Face> faces) {
        return without(faces, face -> face.normal().normalize().y > 0.99);
    }

    private static void assertTrueDistances(HullField field, List<Face> faces) {
        for (Vector3f p : pointsAround(field, 5 * CELL, 1500)) {
            double truth = Meshes.distance(faces, new Vector3d(p));
            assertEquals(truth, Math.abs(field.distance(p.x, p.y, p.z)), 0.2 * CELL, p::toString);
        }
    }

    /** Below the waterline, distances must agree within {@code cells}, and the volumes within one percent. */
    private static void assertLike(HullField clean, List<Face> damaged, double cells) {
        HullField field = field(damaged, CELL);
        for (Vector3f p : pointsAround(clean, 2 * CELL, 40_000)) {
            float expected = clean.distance(p.x, p.y, p.z);
            if (p.y < 0 && expected > -4 * CELL) {
                assertEquals(expected, field.distance(p.x, p.y, p.z), cells * CELL, p::toString);
            }
        }
        assertEquals(1, displacement(field, CELL) / displacement(clean, CELL), 0.01);
    }

    private static List<Vector3f> pointsAround(HullField field, double margin, int count) {
        Random random = new Random(3);
        Vector3f grow = new Vector3f((float) margin);
        Vector3f low = new Vector3f(field.min()).sub(grow);
        Vector3f size = new Vector3f(field.max()).add(grow).sub(low);
        return Stream.generate(() -> new Vector3f(random.nextFloat(), random.nextFloat(), random.nextFloat()))
                .map(share -> share.mul(size).add(low))
                .limit(count)
                .toList();
    }
}
