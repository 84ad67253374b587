package dev.spindrift.simulation;

import dev.spindrift.body.Boat;
import dev.spindrift.body.HullField;
import dev.spindrift.body.Pose;
import dev.spindrift.flip.Solid;
import dev.spindrift.scene.BoatSpec;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.joml.Vector3d;

/** A scene's boats. */
final class Fleet {
    final Boat[] boats;
    /** By boat: the water's impulse over density in this frame, in m^4/s. */
    final Vector3d[] impulses;

    private final List<BoatSpec> specs;
    private final Map<Double, List<HullField>> fieldsByCell = new HashMap<>();

    Fleet(List<BoatSpec> specs) {
        this.specs = specs;
        boats = specs.stream()
                .map(spec -> new Boat(spec.course(), spec.hull().length()))
                .toArray(Boat[]::new);
        impulses = specs.stream().map(spec -> new Vector3d()).toArray(Vector3d[]::new);
    }

    /** The live pose of the named boat; with no name, one that rests at the origin. */
    Pose anchor(Optional<String> name) {
        if (name.isEmpty()) {
            return new Pose();
        }
        int index = specs.stream().map(BoatSpec::name).toList().indexOf(name.get());
        if (index < 0) {
            throw new IllegalArgumentException(
                    "No boat is named \"" + name.get() + "\"; follow one that the scene has.");
        }
        return boats[index].pose();
    }

    /** All the hulls, for a domain with the given cell size. */
    List<Solid> solids(double cell) {
        List<HullField> fields = fieldsByCell.computeIfAbsent(
                cell,
                key -> specs.stream()
                        .map(spec -> HullField.of(spec.hull(), cell))
                        .toList());
        return IntStream.range(0, boats.length)
                .mapToObj(i -> new Solid(fields.get(i), boats[i].pose()))
                .toList();
    }

    void forgetImpulses() {
        for (Vector3d impulse : impulses) {
            impulse.zero();
        }
    }

    void advance(double dt) {
        for (Boat boat : boats) {
            boat.advance(dt);
        }
    }

    /** Lets each boat be borne by the one domain that it is deepest inside, so that no force counts twice. */
    void assignTo(Domain[] domains) {
        for (int boat = 0; boat < boats.length; boat++) {
            Vector3d position = boats[boat].pose().position;
            Domain deepest = null;
            for (Domain domain : domains) {
                if (deepest == null || domain.inset(position.x, position.z) > deepest.inset(position.x, position.z)) {
                    deepest = domain;
                }
            }
            for (Domain domain : domains) {
                domain.solids.get(boat).reportTo(domain == deepest ? impulses[boat] : null);
            }
        }
    }
}
