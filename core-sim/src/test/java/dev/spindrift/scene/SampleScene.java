package dev.spindrift.scene;

import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.spindrift.body.HullSize;
import dev.spindrift.body.Hulls;
import dev.spindrift.geometry.MeshLoader;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;

/** A sound scene for the tests to spoil. They count on its line numbers. */
final class SampleScene {
    static final String TEXT = """
            [time]
            duration = 2
            fps = 24
            [ocean]
            size = [80, 40]
            depth = 10
            edge = 0.5
            [[boat]]
            name = "tug"
            hull = "box"
            length = 5
            speed = 3
            [[domain]]
            follow = "tug"
            min = [-6, -2, -4]
            max = [6, 1, 4]
            cell = 0.25
            [[probe]]
            name = "bouée"
            at = [10, -2.5]
            """;

    /** Any file is a box, unless it is empty. */
    static final MeshLoader LOADER = file -> {
        if (Files.size(file) == 0) {
            throw new IOException("the file is empty; export it again");
        }
        return Hulls.box(HullSize.ofLength(1)).mesh();
    };

    static final SceneReader READER = new SceneReader(LOADER);

    private SampleScene() {}

    static LoadedScene read(String toml, String... overrides) throws SceneException {
        return READER.read("s.toml", toml, List.of(overrides));
    }

    /** With one line replaced, or with more appended if it is 0. A semicolon stands for a line break. */
    static String edited(int line, String replacement) {
        String[] lines = (TEXT + " ").split("\n");
        lines[line == 0 ? lines.length - 1 : line - 1] = replacement.replace(';', '\n');
        return String.join("\n", lines);
    }

    static void assertMessage(String start, String words, String message) {
        assertTrue(message.startsWith(start) && message.contains(words) && message.contains("; "), message);
    }
}
