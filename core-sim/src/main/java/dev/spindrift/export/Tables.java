package dev.spindrift.export;

import dev.spindrift.body.Pose;
import dev.spindrift.compute.Profile;
import dev.spindrift.compute.Stage.Solver;
import dev.spindrift.frame.BoatState;
import dev.spindrift.frame.Frame;
import dev.spindrift.scene.ProbeSpec;
import dev.spindrift.scene.Scene;
import java.io.Closeable;
import java.io.IOException;
import java.util.Arrays;
import java.util.function.Function;
import java.util.stream.Stream;
import org.joml.Quaterniondc;
import org.joml.Vector3dc;

/** A bake's three CSV files, which get rows for every frame. */
final class Tables implements Closeable {
    private static final String BOAT_COLUMNS = "time,name,x,y,z,qw,qx,qy,qz,vx,vy,vz,fx,fy,fz";
    private static final String STAT_COLUMNS = "frame,time,wall_seconds,flip_seconds,ocean_seconds,coupling_seconds,"
            + "flip_substeps,ocean_substeps,particles,triangles,volume";

    private final Scene scene;
    private CsvFile probes;
    private CsvFile boats;
    private CsvFile stats;

    Tables(Scene scene) {
        this.scene = scene;
    }

    /** Makes the files and writes their headings. Close this even if it fails. */
    void create(BakeFolder folder) throws IOException {
        probes = folder.newTable(BakeFolder.PROBES);
        probes.row(Stream.concat(Stream.of("time"), scene.probes().stream().map(ProbeSpec::name)));
        boats = folder.newTable(BakeFolder.BOATS);
        boats.row(Arrays.stream(BOAT_COLUMNS.split(",")));
        stats = folder.newTable(BakeFolder.STATS);
        stats.row(Arrays.stream(STAT_COLUMNS.split(",")));
    }

    /** The row of stats.csv comes last, so it vouches for the rest of its frame. */
    void append(Frame frame) throws IOException {
        probes.row(
                Stream.concat(Stream.of(frame.time), Arrays.stream(frame.probes).boxed()));
        for (int i = 0; i < frame.boats.size(); i++) {
            boats.row(Stream.concat(Stream.of(frame.time, scene.boats().get(i).name()), cells(frame.boats.get(i))));
        }
        Profile profile = frame.profile;
        stats.row(Stream.of(
                frame.index,
                frame.time,
                profile.wallSeconds(),
                profile.seconds(Solver.FLIP),
                profile.seconds(Solver.OCEAN),
                profile.seconds(Solver.COUPLING),
                profile.substeps(Solver.FLIP),
                profile.substeps(Solver.OCEAN),
                frame.particleCount,
                frame.triangleCount,
                frame.volume));
    }

    @Override
    public void close() throws IOException {
        for (CsvFile file : Arrays.asList(probes, boats, stats)) {
            if (file != null) {
                file.close();
            }
        }
    }

    private static Stream<Double> cells(BoatState boat) {
        Pose pose = boat.pose;
        Quaterniondc q = pose.orientation;
        return Stream.of(
                        cells(pose.position),
                        Stream.of(q.w(), q.x(), q.y(), q.z()),
                        cells(pose.velocity),
                        cells(boat.force))
                .flatMap(Function.identity());
    }

    private static Stream<Double> cells(Vector3dc vector) {
        return Stream.of(vector.x(), vector.y(), vector.z());
    }
}
