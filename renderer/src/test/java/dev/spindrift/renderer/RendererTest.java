package dev.spindrift.renderer;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.sun.management.ThreadMXBean;
import dev.spindrift.frame.Frame;
import dev.spindrift.renderer.Picture.Color;
import java.lang.management.ManagementFactory;
import java.util.EnumSet;
import java.util.Set;
import java.util.function.Predicate;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

class RendererTest {
    private static Offscreen screen;
    private static Renderer renderer;

    @BeforeAll
    static void open() {
        screen = new Offscreen(480, 320);
        renderer = new Renderer(StagedSea.SCENE);
    }

    @AfterAll
    static void close() {
        if (renderer != null) {
            renderer.close();
            screen.close();
        }
    }

    @Test
    void skyWaterHullFoamAndSprayAreWhereTheCameraShouldSeeThem() {
        Picture picture = draw(calm(60).layer(-5, 0, 6, 2, 5).layer(0, 2, -6, 2, 0));

        assertIs(Color::isSky, picture.at(0, 100, -1000));
        assertIs(Color::isWater, picture.at(5, 0, 6));
        assertIs(Color::isWarm, picture.at(1, 0.5, 1));
        assertIs(Color::isWhite, picture.at(-5, 0, 6));
        assertIs(Color::isWhite, picture.at(0, 1.9, -6));
    }

    @Test
    void stillParticlesLeaveNoTraceOnCalmWater() {
        assertEquals(0, draw(calm(60).layer(0, 0.1, 0, 20, 0)).differences(draw(calm(60)), 0));
    }

    @Test
    void slowParticlesFoamOnlyIfTheyDoNotMoveWithTheSea() {
        Picture plain = draw(calm(60));

        assertEquals(0, draw(calm(60).current(0.7f).layer(0, 0, 0, 20, 0.7)).differences(plain, 0));
        assertIs(Color::isWhite, draw(calm(60).layer(-5, 0, 6, 2, 0.7)).at(-5, 0, 6));
    }

    @Test
    void theTanksEdgeDoesNotShowEvenIfTheWaterThereIsRaised() {
        Picture wide = draw(calm(120));
        Picture narrow = draw(new StagedSea().ocean(24, (x, z) -> Math.abs(x) == 12 || Math.abs(z) == 12 ? 0.3 : 0));

        assertEquals(0, draw(calm(24)).differences(wide, 8));
        assertEquals(wide.at(12, 0, 0), narrow.at(12, 0, 0));
    }

    @Test
    void wavesTenCentimetresHighStandOutFromCalmWater() {
        Picture waves = draw(new StagedSea().ocean(120, (x, z) -> 0.05 * Math.sin(2 * Math.PI * z / 8)));

        assertTrue(waves.differences(draw(calm(120)), 10) > waves.pixels().length / 5);
    }

    @Test
    void thePictureIsTheSameFiftyKilometresOut() {
        Picture home = draw(calm(60).layer(-5, 0.3, 6, 2, 5));
        // Whole periods of the ripples, which belong to the world and not to the frame.
        Picture away = draw(calm(60).layer(-5, 0.3, 6, 2, 5).movedTo(200 * 256, -100 * 256));

        assertEquals(0, away.differences(home, 2));
    }

    @Test
    void withNoOceanTheParticlesAreTheWater() {
        Picture picture = draw(new StagedSea().layer(-5, 0, 6, 2, 0));

        assertIs(Color::isWater, picture.at(-5, 0, 6));
        assertIs(Color::isSky, picture.at(5, 0, 6));
    }

    @Test
    void overlaysDrawTheMeshAndTheDomainsEdges() {
        Picture plain = draw(calm(60));
        Picture boxes = draw(calm(60), Overlay.DOMAIN_BOXES);

        assertTrue(draw(calm(60), Overlay.WIREFRAME).differences(plain, 10) > plain.pixels().length / 20);
        assertFalse(boxes.at(0, 3, -10).equals(plain.at(0, 3, -10)));
        assertEquals(plain.at(5, 0, 0), boxes.at(5, 0, 0));
    }

    @Test
    void uploadingAndDrawingMakeNoGarbage() {
        Frame frame = calm(24).layer(0, 1, 0, 2, 3).frame;
        Camera camera = new Camera();
        Set<Overlay> overlays = EnumSet.allOf(Overlay.class);
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        long least = Long.MAX_VALUE;
        for (int i = 0; i < 5; i++) {
            long before = threads.getCurrentThreadAllocatedBytes();
            renderer.upload(frame);
            renderer.draw(camera, 32, 32, overlays);
            least = Math.min(least, threads.getCurrentThreadAllocatedBytes() - before);
        }
        assertEquals(0, least);
    }

    @Test
    void aFrameOfAnotherSceneIsRefused() {
        assertThrows(IllegalArgumentException.class, () -> renderer.upload(new Frame(2, 1, 0)));
    }

    private static StagedSea calm(int side) {
        return new StagedSea().ocean(side, (x, z) -> 0);
    }

    /** From the starboard beam, with the horizon in view. */
    private static Picture draw(StagedSea sea, Overlay... overlays) {
        Camera camera = new Camera();
        camera.eye.set(0.013, 7, 22.007).add(sea.frame.origin);
        camera.target.set(0, 1, 0).add(sea.frame.origin);
        renderer.upload(sea.frame);
        return screen.draw(renderer, camera, overlays);
    }

    private static void assertIs(Predicate<Color> kind, Color color) {
        assertTrue(kind.test(color), color::toString);
    }
}
