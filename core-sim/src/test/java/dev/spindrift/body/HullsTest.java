package dev.spindrift.body;

import static dev.spindrift.body.Meshes.box;
import static dev.spindrift.body.Meshes.faces;
import static dev.spindrift.body.Meshes.joined;
import static dev.spindrift.body.Meshes.mesh;
import static dev.spindrift.body.Meshes.moved;
import static dev.spindrift.body.Meshes.volumeBelow;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.spindrift.body.Meshes.Face;
import dev.spindrift.geometry.Bounds;
import dev.spindrift.geometry.TriangleMesh;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.joml.Vector3d;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;

class HullsTest {
    private static final HullSize TEN_METRES = HullSize.ofLength(10);
    private static final List<Function<HullSize, Hull>> BUILT_IN = List.of(Hulls::speedboat, Hulls::wigley, Hulls::box);
    private static final Hull SPEEDBOAT = Hulls.speedboat(TEN_METRES);

    @Test
    void builtInHullsAreClosedAndFaceOutward() {
        for (Function<HullSize, Hull> maker : BUILT_IN) {
            Hull hull = maker.apply(TEN_METRES);
            int[] corners = hull.mesh().triangles();
            Set<List<Integer>> edges = new HashSet<>();
            for (int corner = 0; corner < corners.length; corner++) {
                assertTrue(edges.add(List.of(corners[corner], corners[corner % 3 == 2 ? corner - 2 : corner + 1])));
            }
            edges.forEach(edge -> assertTrue(edges.contains(List.of(edge.get(1), edge.get(0)))));
            assertTrue(volumeBelow(faces(hull), 0) > 0);
        }
    }

    @Test
    void everyHullTakesTheSizeAskedOfIt() {
        HullSize size = HullSize.ofLength(7).withBeam(3).withHeight(2).withDraft(0.4);
        for (Function<HullSize, Hull> maker : BUILT_IN) {
            Hull hull = maker.apply(size);
            assertBounds(hull, 3.5, -0.4, 1.6, 1.5);
            assertEquals(List.of(7.0, 3.0, 0.4), List.of(hull.length(), hull.beam(), hull.draft()));
        }
    }

    @Test
    void defaultSizesFollowTheLength() {
        assertBounds(SPEEDBOAT, 5, -0.55, 1.5, 1.4);
        assertBounds(Hulls.wigley(HullSize.ofLength(16)), 8, -1, 1, 0.8);
        assertBounds(Hulls.box(TEN_METRES), 5, -1, 1, 2);
    }

    @Test
    void wigleyHullFollowsItsFormulaAndDisplacesFourNinthsOfItsBox() {
        List<Face> faces = faces(Hulls.wigley(TEN_METRES.withBeam(2).withDraft(1)));
        faces.stream()
                .flatMap(face -> face.corners().stream())
                .filter(p -> p.z != 0)
                .forEach(p -> {
                    double depth = Math.min(p.y, 0);
                    assertEquals((1 - p.x * p.x / 25) * (1 - depth * depth), Math.abs(p.z), 1e-6);
                });
        assertEquals(1, volumeBelow(faces, 0) / (4.0 / 9 * 10 * 2 * 1), 1e-3);
    }

    @Test
    void speedboatsDeadriseGrowsTowardTheBow() {
        assertEquals(23, deadrise(-4), 1);
        assertTrue(deadrise(1) > deadrise(-4) + 3);
        assertTrue(deadrise(3) > deadrise(1) + 3);
    }

    @Test
    void aMeshInCentimetresFarOffCentreAndOnAnyAxesFitsTheSame() {
        for (Axis up : Axis.values()) {
            for (Axis bow : Axis.values()) {
                Vector3d starboard = bow.direction().cross(up.direction());
                if (starboard.length() > 0) {
                    List<Face> turned = moved(
                            faces(SPEEDBOAT),
                            p -> new Vector3d(9000, -4000, 700)
                                    .fma(100 * p.x, bow.direction())
                                    .fma(100 * p.y, up.direction())
                                    .fma(100 * p.z, starboard));
                    Hull hull = Hulls.fit(mesh(turned), up, bow, TEN_METRES.withDraft(0.55));
                    assertArrayEquals(
                            mesh(faces(SPEEDBOAT)).positions(),
                            mesh(faces(hull)).positions(),
                            1e-4f);
                }
            }
        }
    }

    @Test
    void looseVerticesAndDegenerateTrianglesDoNotCount() {
        Vector3d far = new Vector3d(500, -80, 30);
        List<Face> slivers =
                List.of(new Face(far, far, new Vector3d()), new Face(new Vector3d(), far, new Vector3d(far).mul(2)));
        TriangleMesh soup = mesh(joined(box(0, 0, 0, 5, 1, 2), slivers));
        float[] positions = Arrays.copyOf(soup.positions(), soup.positions().length + 6);
        positions[positions.length - 6] = -900;
        positions[positions.length - 1] = Float.NaN;
        Hull hull = fit(new TriangleMesh(positions, soup.triangles()), TEN_METRES.withDraft(0.5));
        assertBounds(hull, 5, -0.5, 1.5, 2);
    }

    @Test
    void aMeshWithNoDraftFloatsLikeARealBoat() {
        assertEquals(SPEEDBOAT.draft(), fit(SPEEDBOAT.mesh(), TEN_METRES).draft(), 0.1);
        assertEquals(0.1, fit(mesh(box(0, 0, 0, 10, 0.3, 4)), TEN_METRES).draft(), 1e-3, "a raft");
        assertEquals(0.6, fit(mesh(box(0, 0, 0, 10, 3, 2)), TEN_METRES).draft(), 1e-3, "a tall ship");
    }

    @Test
    void mastSailOarsFinAndMotorLeaveTheWaterlineWhereItWas() {
        List<Face> hull = box(-5, 0, -1.5, 5, 1.2, 1.5);
        List<List<Face>> fittings = List.of(
                box(0, 1, -0.1, 0.2, 15, 0.1),
                box(-4.5, 1.5, -0.02, 4.5, 12, 0.02),
                joined(box(-1, -0.3, -4, -0.8, 2, 4), box(1, -0.3, -4, 1.2, 2, 4)),
                box(-1, -1.8, -0.1, 1, 0.1, 0.1),
                box(-5, -0.9, -0.2, -4.5, 2, 0.2));
        for (List<Face> fitting : fittings) {
            Hull fitted = fit(mesh(joined(hull, fitting)), TEN_METRES);
            double bottom =
                    Bounds.of(mesh(faces(fitted).subList(0, hull.size()))).min().y();
            assertEquals(-0.4, bottom, 0.01);
        }
    }

    @Test
    void draftIsMeasuredFromTheKeelAndNotFromAMotorBelowIt() {
        List<Face> boat = joined(box(-4.5, 0, -1, 5, 1, 1), box(-5, -0.7, -0.1, -4.4, 1, 0.1));
        assertBounds(fit(mesh(boat), TEN_METRES.withDraft(0.3)), 5, -1, 0.7, 1);
    }

    @Test
    void impossibleHullsAreRefusedByName() {
        float[] flat = {0, 0, 0, 1, 0, 0, 0, 0, 1};
        assertRefused("length", () -> HullSize.ofLength(0));
        assertRefused("beam", () -> TEN_METRES.withBeam(Double.NaN));
        assertRefused("draft", () -> TEN_METRES.withDraft(-1));
        assertRefused("height", () -> Hulls.wigley(TEN_METRES.withHeight(0.1)));
        assertRefused("same axis", () -> Hulls.fit(SPEEDBOAT.mesh(), Axis.PLUS_Y, Axis.MINUS_Y, TEN_METRES));
        assertRefused("no triangle", () -> fit(new TriangleMesh(flat, new int[0]), TEN_METRES));
        assertRefused("no height", () -> fit(new TriangleMesh(flat, new int[] {0, 1, 2}), TEN_METRES));
        assertRefused("vertex 7", () -> fit(new TriangleMesh(flat, new int[] {0, 1, 7}), TEN_METRES));
        assertRefused("finite", () -> fit(mesh(box(0, 0, 0, 1, Double.NaN, 1)), TEN_METRES));
    }

    private static Hull fit(TriangleMesh mesh, HullSize size) {
        return Hulls.fit(mesh, Axis.PLUS_Y, Axis.PLUS_X, size);
    }

    /** In degrees, at the speedboat's lowest face near a station. */
    private static double deadrise(double x) {
        Vector3d normal = faces(SPEEDBOAT).stream()
                .filter(face -> Math.abs(face.centre().x - x) < 0.1)
                .min((a, b) -> Double.compare(a.centre().y, b.centre().y))
                .orElseThrow()
                .normal();
        return Math.toDegrees(Math.atan2(Math.abs(normal.z), -normal.y));
    }

    private static void assertBounds(Hull hull, double halfLength, double bottom, double top, double halfBeam) {
        Bounds bounds = Bounds.of(hull.mesh());
        assertEquals(0, new Vector3d(bounds.min()).distance(-halfLength, bottom, -halfBeam), 1e-3, bounds::toString);
        assertEquals(0, new Vector3d(bounds.max()).distance(halfLength, top, halfBeam), 1e-3, bounds::toString);
    }

    private static void assertRefused(String cause, Executable making) {
        String message = assertThrows(IllegalArgumentException.class, making).getMessage();
        assertTrue(message.contains(cause), message);
    }
}
