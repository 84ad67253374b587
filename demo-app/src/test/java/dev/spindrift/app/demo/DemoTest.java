package dev.spindrift.app.demo;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assertions.fail;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Works the real window with real key presses, and reads the simulated boat's state from the title bar. */
class DemoTest {
    static final String BOAT = """
            [time]
            duration = 1
            fps = 12
            [ocean]
            follow = "boat"
            size = [30, 30]
            depth = 6
            edge = 2
            [[boat]]
            name = "boat"
            hull = "speedboat"
            length = 4
            motion = "straight"
            speed = 3
            [[domain]]
            follow = "boat"
            min = [-6, -2, -6]
            max = [6, 2, 6]
            cell = 0.5
            """;

    static final String POOL = """
            [time]
            duration = 1
            fps = 12
            [[domain]]
            min = [-1, -1, -1]
            max = [1, 1, 1]
            cell = 0.25
            """;

    @TempDir
    private Path folder;

    private VirtualDisplay display;

    @BeforeEach
    void startDisplay() throws IOException {
        display = new VirtualDisplay();
    }

    @AfterEach
    void stopDisplay() {
        if (display != null) {
            display.close();
        }
    }

    @Test
    void keysTurnTheBoatToPortAndToStarboardAndEscQuits() throws Exception {
        try (DemoProcess demo = start(BOAT)) {
            shrinkAndFocus(demo);
            assertEquals(0, heading(await(demo, title -> seconds(title) > 0.1)), 0);

            hold(demo, "a", title -> heading(title) > 5);
            hold(demo, "Right", title -> heading(title) < -5);
            hold(demo, "w", title -> number("([\\d.]+) m/s", title) > 3.2);

            quit(demo);
        }
    }

    @Test
    void aSceneWithNoBoatOrOceanRunsPausesAndSurvivesResizing() throws Exception {
        try (DemoProcess demo = start(POOL)) {
            shrinkAndFocus(demo);
            await(demo, title -> seconds(title) > 0.1);

            display.xdotool("key w f b space");
            double pausedAt = seconds(await(demo, title -> title.endsWith("paused")));
            display.xdotool("search --name ^Spindrift windowsize 300 400");
            display.xdotool("key space");
            await(demo, title -> seconds(title) > pausedAt + 0.5);

            quit(demo);
        }
    }

    @Test
    void withNoDisplayItSaysSoAndPointsToBake() throws Exception {
        assertRefused(Map.of(), "no display");
    }

    @Test
    void withTooOldAnOpenGlItSaysSoAndPointsToBake() throws Exception {
        assertRefused(Map.of("DISPLAY", display.name(), "MESA_GL_VERSION_OVERRIDE", "3.3"), "needs OpenGL 4.1");
    }

    private void assertRefused(Map<String, String> environment, String reason) throws Exception {
        try (DemoProcess demo = new DemoProcess(folder, POOL, environment)) {
            assertEquals(1, demo.exitStatus());
            String output = demo.output();
            assertTrue(output.contains(reason) && output.contains("spindrift bake"), output);
            assertFalse(output.contains("\tat "), output);
        }
    }

    private DemoProcess start(String scene) throws IOException {
        return new DemoProcess(folder, scene, Map.of("DISPLAY", display.name()));
    }

    /** A small window is quick to draw. With no window manager, keys go to the one under the pointer. */
    private void shrinkAndFocus(DemoProcess demo) throws Exception {
        await(demo, title -> !title.isEmpty());
        display.xdotool("search --name ^Spindrift windowsize %1 320 200 mousemove --window %1 100 100");
    }

    private void hold(DemoProcess demo, String key, Predicate<String> until) throws Exception {
        display.xdotool("keydown " + key);
        await(demo, until);
        display.xdotool("keyup " + key);
    }

    /** Checks too that GL reported no error and that no file was left behind. */
    private void quit(DemoProcess demo) throws Exception {
        display.xdotool("key Escape");
        assertEquals(0, demo.exitStatus(), demo.output());
        assertFalse(demo.output().contains("GL_"), demo.output());
        assertEquals(Set.of("scene.toml", "log.txt"), Set.of(folder.toFile().list()));
    }

    private String await(DemoProcess demo, Predicate<String> condition) throws Exception {
        Instant deadline = Instant.now().plusSeconds(DemoProcess.PATIENCE_SECONDS);
        String title = "";
        while (demo.isAlive() && Instant.now().isBefore(deadline)) {
            title = display.xdotool("search --onlyvisible --name ^Spindrift getwindowname");
            if (condition.test(title)) {
                return title;
            }
            Thread.sleep(100);
        }
        return fail("The last title was \"" + title + "\", and the demo printed:\n" + demo.output());
    }

    private static double seconds(String title) {
        return number("([\\d.]+) s", title);
    }

    /** In degrees to port of +x. */
    private static double heading(String title) {
        return number("heading (-?\\d+)", title);
    }

    private static double number(String pattern, String title) {
        Matcher match = Pattern.compile(pattern).matcher(title);
        return match.find() ? Double.parseDouble(match.group(1)) : Double.NaN;
    }
}
