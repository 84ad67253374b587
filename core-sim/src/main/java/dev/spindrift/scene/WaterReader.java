package dev.spindrift.scene;

import java.util.ArrayList;
import java.util.List;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** Reads {@code [[water]]} tables. */
final class WaterReader {
    private WaterReader() {}

    /** The domains are where they start, in the world. */
    static List<WaterSpec> read(List<Section> sections, List<Region> domains) throws SceneException {
        List<WaterSpec> water = new ArrayList<>();
        for (Section section : sections) {
            section.allow("min", "max", "center", "radius");
            boolean isBall = section.has("center") || section.has("radius");
            if (isBall && (section.has("min") || section.has("max"))) {
                throw section.error(
                        section.has("radius") ? "radius" : "center",
                        "water is a box or a ball, not both",
                        "give min and max, or center and radius");
            }
            water.add(isBall ? ball(section, domains) : box(section, domains));
        }
        return water;
    }

    private static WaterSpec box(Section section, List<Region> domains) throws SceneException {
        Region box = Region.read(section);
        checkInside(section, "min", box, domains.stream().filter(box::overlaps).toList());
        return new WaterSpec.Box(box.min(), box.max());
    }

    private static WaterSpec ball(Section section, List<Region> domains) throws SceneException {
        Vector3dc center = section.point("center");
        double radius = section.number("radius", Range.LENGTH);
        List<Region> touched = domains.stream()
                .filter(box ->
                        new Vector3d(center).max(box.min()).min(box.max()).distance(center) < radius)
                .toList();
        checkInside(section, "center", Region.around(center, radius), touched);
        return new WaterSpec.Ball(center, radius);
    }

    private static void checkInside(Section section, String key, Region water, List<Region> touched)
            throws SceneException {
        if (touched.isEmpty()) {
            throw section.unsupported(key, "water outside every domain", "move it into a [[domain]]");
        }
        if (touched.stream().noneMatch(domain -> domain.contains(water))) {
            section.warn(key, "the part of this water outside its domain is left out", "enlarge the domain to keep it");
        }
    }
}
