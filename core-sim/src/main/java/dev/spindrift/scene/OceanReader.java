package dev.spindrift.scene;

import static dev.spindrift.scene.TomlWriter.figure;

import java.util.List;
import java.util.Optional;
import org.joml.Vector2dc;

/** Reads the {@code [ocean]} table. */
final class OceanReader {
    private static final int MIN_EDGES_ACROSS = 4;
    private static final int MAX_SQUARES = 1 << 26;

    private OceanReader() {}

    static OceanSpec read(Section section, List<BoatSpec> boats) throws SceneException {
        refuseUnsupported(section);
        section.allow("size", "center", "depth", "edge", "walls", "adaptive", "follow", "shape", "fill");
        Vector2dc size = section.pair("size", Range.LENGTH);
        Vector2dc center = section.pairOrZero("center", Range.POSITION);
        double depth = section.number("depth", Range.LENGTH);
        double edge = section.number("edge", Range.LENGTH);
        checkResolution(section, size, edge);
        checkDepth(section, depth, boats);
        if (depth < edge) {
            throw section.error(
                    "edge",
                    "the mesh cannot tell its surface from a floor less than an edge below",
                    "use an edge under ocean.depth, " + figure(depth));
        }
        boolean absorbing = "absorbing".equals(section.keywordOrFirst("walls", "absorbing", "reflecting"));
        boolean adaptive = section.flag("adaptive", true);
        Optional<String> follow = BoatReader.followed(section, boats);
        if (follow.isPresent() && !absorbing) {
            throw section.error(
                    "walls", "a tank that follows a boat cannot reflect", "use \"absorbing\", or remove ocean.follow");
        }
        return new OceanSpec(size.x(), size.y(), center.x(), center.y(), depth, edge, absorbing, adaptive, follow);
    }

    private static void refuseUnsupported(Section section) throws SceneException {
        if (section.says("shape", "cylinder") || section.has("radius")) {
            String key = section.has("shape") ? "shape" : "radius";
            throw section.unsupported(key, "a cylindrical tank", "give size = [x, z] for a box");
        }
        if (section.has("shape")) {
            section.keyword("shape", List.of("box"));
        }
        if (section.has("fill") && !section.flag("fill", true)) {
            throw section.unsupported("fill", "an empty tank", "drop [ocean], and put the [[water]] in a [[domain]]");
        }
    }

    private static void checkResolution(Section section, Vector2dc size, double edge) throws SceneException {
        double across = Math.min(size.x(), size.y());
        if (Region.isUnder(across, MIN_EDGES_ACROSS * edge)) {
            throw section.error(
                    "edge",
                    "the ocean is " + figure(across / edge) + " edges across, under the " + MIN_EDGES_ACROSS
                            + " needed",
                    "use an edge under " + figure(across / MIN_EDGES_ACROSS) + ", or a larger ocean.size");
        }
        double area = size.x() * size.y();
        if (area / (edge * edge) > MAX_SQUARES) {
            throw section.error(
                    "edge",
                    "the ocean covers more than the limit of 2^26 square edges",
                    "use an edge over " + figure(Math.sqrt(area / MAX_SQUARES)) + ", or a smaller ocean.size");
        }
    }

    private static void checkDepth(Section section, double depth, List<BoatSpec> boats) throws SceneException {
        for (BoatSpec boat : boats) {
            double draft = boat.hull().draft();
            if (draft >= depth) {
                throw section.error(
                        "depth",
                        "\"" + boat.name() + "\" draws " + figure(draft) + " m and would be aground",
                        "deepen the ocean, or lessen boat.draft");
            }
        }
    }
}
