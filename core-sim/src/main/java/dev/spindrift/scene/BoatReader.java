package dev.spindrift.scene;

import dev.spindrift.body.Axis;
import dev.spindrift.body.Course;
import dev.spindrift.body.Hull;
import dev.spindrift.body.HullSize;
import dev.spindrift.body.Hulls;
import dev.spindrift.geometry.MeshLoader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.joml.Vector2dc;

/** Reads {@code [[boat]]} tables, and the {@code follow} keys that name them. */
final class BoatReader {
    private static final List<String> BUILT_IN_HULLS = List.of("speedboat", "wigley", "box");
    private static final List<String> AXES = List.of("+x", "-x", "+y", "-y", "+z", "-z", "x", "y", "z");

    private final MeshLoader loader;

    BoatReader(MeshLoader loader) {
        this.loader = loader;
    }

    List<BoatSpec> read(List<Section> sections) throws SceneException {
        List<BoatSpec> boats = new ArrayList<>();
        for (Section section : sections) {
            refuseUnsupported(section);
            section.allow(
                    "name",
                    "hull",
                    "length",
                    "beam",
                    "height",
                    "draft",
                    "up",
                    "bow",
                    "motion",
                    "speed",
                    "heading",
                    "at",
                    "amplitude",
                    "wavelength",
                    "radius");
            String name = section.text("name", boats.isEmpty() ? "boat" : "boat" + (boats.size() + 1));
            if (named(name, boats).isPresent()) {
                throw section.error("name", "another boat is called \"" + name + "\"", "give each its own name");
            }
            boats.add(new BoatSpec(name, hull(section), course(section)));
            section.warnOfUnread("with this hull and motion");
        }
        return boats;
    }

    /** The name under a section's {@code follow} key, which must be a boat's. */
    static Optional<String> followed(Section section, List<BoatSpec> boats) throws SceneException {
        if (!section.has("follow")) {
            return Optional.empty();
        }
        String name = section.text("follow");
        if (named(name, boats).isEmpty()) {
            List<String> names = boats.stream().map(BoatSpec::name).toList();
            String remedy = names.isEmpty() ? "add a [[boat]], or remove this key" : Spelling.suggest(name, names);
            throw section.error("follow", "no boat is called \"" + name + "\"", remedy);
        }
        return Optional.of(name);
    }

    static Optional<BoatSpec> named(String name, List<BoatSpec> boats) {
        return boats.stream().filter(boat -> boat.name().equals(name)).findFirst();
    }

    private static void refuseUnsupported(Section section) throws SceneException {
        for (String motion : List.of("free", "path")) {
            if (section.says("motion", motion)) {
                throw section.unsupported("motion", motion + " motion", "use \"straight\", \"sine\" or \"circle\"");
            }
        }
        if (section.has("mass")) {
            throw section.unsupported("mass", "a floating boat's mass", "remove it, and place the hull with draft");
        }
    }

    private Hull hull(Section section) throws SceneException {
        String kind = section.text("hull", "speedboat");
        HullSize size = new HullSize(
                section.number("length", Range.LENGTH),
                section.optionalNumber("beam", Range.LENGTH),
                section.optionalNumber("height", Range.LENGTH),
                section.optionalNumber("draft", Range.LENGTH));
        try {
            return switch (kind.toLowerCase(Locale.ROOT)) {
                case "speedboat" -> Hulls.speedboat(size);
                case "wigley" -> Hulls.wigley(size);
                case "box" -> Hulls.box(size);
                default -> meshHull(section, kind, size);
            };
        } catch (IOException | IllegalArgumentException e) {
            throw section.error("hull", "cannot be built", e.getMessage());
        }
    }

    private Hull meshHull(Section section, String written, HullSize size) throws SceneException, IOException {
        Path file = section.path("hull");
        if (!Files.exists(file)) {
            String remedy = written.contains(".")
                    ? "give a path from the scene's folder, or from the current folder with --set"
                    : "if it is not meant as a file, " + Spelling.suggest(written, BUILT_IN_HULLS);
            throw section.error("hull", "there is no file " + file.toAbsolutePath(), remedy);
        }
        Axis up = axis(section, "up", Axis.PLUS_Y);
        Axis bow = axis(section, "bow", Axis.PLUS_X);
        if (up.name().endsWith(bow.name().substring(bow.name().indexOf('_')))) {
            throw section.error(section.has("bow") ? "bow" : "up", "up and bow share an axis", "change one of them");
        }
        return Hulls.fit(loader.load(file), up, bow, size);
    }

    private static Axis axis(Section section, String key, Axis fallback) throws SceneException {
        if (!section.has(key)) {
            return fallback;
        }
        String word = section.keyword(key, AXES).toUpperCase(Locale.ROOT);
        return Axis.valueOf((word.startsWith("-") ? "MINUS_" : "PLUS_") + word.charAt(word.length() - 1));
    }

    private static Course course(Section section) throws SceneException {
        Course.Shape shape =
                switch (section.keywordOrFirst("motion", "straight", "sine", "circle")) {
                    case "sine" ->
                        new Course.Sine(
                                section.number("amplitude", Range.AMPLITUDE),
                                section.number("wavelength", Range.LENGTH));
                    case "circle" -> circle(section);
                    default -> new Course.Straight();
                };
        double speed = section.number("speed", Range.SPEED, 0);
        double heading = section.number("heading", Range.HEADING, 0);
        Vector2dc start = section.pairOrZero("at", Range.POSITION);
        return new Course(start.x(), start.y(), heading, speed, shape);
    }

    private static Course.Circle circle(Section section) throws SceneException {
        double radius = section.number("radius", Range.POSITION);
        if (Math.abs(radius) < Range.LENGTH.low()) {
            throw section.error("radius", "is too near 0", "give metres: above 0 to turn to port, below for starboard");
        }
        return new Course.Circle(radius);
    }
}
