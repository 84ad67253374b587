package dev.spindrift.scene;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.joml.Vector2dc;

/** Reads {@code [[probe]]} tables. */
final class ProbeReader {
    private ProbeReader() {}

    static List<ProbeSpec> read(List<Section> sections) throws SceneException {
        List<ProbeSpec> probes = new ArrayList<>();
        Set<String> columns = new HashSet<>(Set.of("time"));
        for (Section section : sections) {
            section.allow("name", "at");
            String name = section.text("name", "p" + probes.size());
            if (!columns.add(name)) {
                throw section.error("name", "probes.csv already has a column \"" + name + "\"", "choose another name");
            }
            Vector2dc at = section.pair("at", Range.POSITION);
            probes.add(new ProbeSpec(name, at.x(), at.y()));
        }
        return probes;
    }
}
