package dev.spindrift.body;

import dev.spindrift.geometry.TriangleMesh;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.joml.Intersectiond;
import org.joml.Vector3d;

/** Builds, damages and measures meshes for tests, as lists of loose triangles. */
final class Meshes {
    record Face(Vector3d a, Vector3d b, Vector3d c) {
        Vector3d centre() {
            return new Vector3d(a).add(b).add(c).div(3);
        }

        /** Its length is twice the area. */
        Vector3d normal() {
            return new Vector3d(b).sub(a).cross(new Vector3d(c).sub(a));
        }

        Face flipped() {
            return new Face(a, c, b);
        }

        List<Vector3d> corners() {
            return List.of(a, b, c);
        }

        Stream<Face> quarters() {
            Vector3d ab = new Vector3d(a).add(b).div(2);
            Vector3d bc = new Vector3d(b).add(c).div(2);
            Vector3d ca = new Vector3d(c).add(a).div(2);
            return Stream.of(new Face(a, ab, ca), new Face(ab, b, bc), new Face(ca, bc, c), new Face(ab, bc, ca));
        }
    }

    private Meshes() {}

    static List<Face> faces(Hull hull) {
        TriangleMesh mesh = hull.mesh();
        return IntStream.range(0, mesh.triangleCount())
                .mapToObj(t -> new Face(corner(mesh, 3 * t), corner(mesh, 3 * t + 1), corner(mesh, 3 * t + 2)))
                .toList();
    }

    static TriangleMesh mesh(List<Face> faces) {
        float[] positions = new float[9 * faces.size()];
        for (int i = 0; i < positions.length; i++) {
            positions[i] = (float) faces.get(i / 9).corners().get(i / 3 % 3).get(i % 3);
        }
        return new TriangleMesh(positions, IntStream.range(0, 3 * faces.size()).toArray());
    }

    /** The field of these faces just where they are. */
    static HullField field(List<Face> faces, double cell) {
        return HullField.of(new Hull(mesh(faces), 1, 1, 1), cell);
    }

    static List<Face> box(double x0, double y0, double z0, double x1, double y1, double z1) {
        Hull unit = Hulls.box(HullSize.ofLength(1).withBeam(1).withHeight(1));
        return moved(
                faces(unit),
                p -> p.add(0.5, 0.5, 0.5).mul(x1 - x0, y1 - y0, z1 - z0).add(x0, y0, z0));
    }

    static List<Face> moved(List<Face> faces, UnaryOperator<Vector3d> move) {
        return faces.stream()
                .map(f -> new Face(
                        move.apply(new Vector3d(f.a)), move.apply(new Vector3d(f.b)), move.apply(new Vector3d(f.c))))
                .toList();
    }

    static List<Face> without(List<Face> faces, Predicate<Face> lost) {
        return faces.stream().filter(lost.negate()).toList();
    }

    static List<Face> joined(List<Face> first, List<Face> second) {
        return Stream.concat(first.stream(), second.stream()).toList();
    }

    static List<Face> refined(List<Face> faces, int times) {
        return times == 0
                ? faces
                : refined(faces.stream().flatMap(Face::quarters).toList(), times - 1);
    }

    /** The exact volume of a closed, outward mesh below a level. */
    static double volumeBelow(List<Face> faces, double level) {
        Vector3d apex = new Vector3d(0, level, 0);
        double volume = 0;
        for (Face face : faces) {
            List<Vector3d> wet = clipped(face, level);
            for (int i = 1; i + 1 < wet.size(); i++) {
                Face piece = new Face(wet.get(0), wet.get(i), wet.get(i + 1));
                volume += piece.normal().dot(piece.centre().sub(apex)) / 6;
            }
        }
        return volume;
    }

    /** The volume of a field's solid below y = 0, summed over small cubes, each filled as its distance implies. */
    static double displacement(HullField field, double cell) {
        double step = cell / 5;
        double filled = 0;
        for (double x = field.min().x() - cell; x < field.max().x() + cell; x += step) {
            for (double y = -step / 2; y > field.min().y() - cell; y -= step) {
                for (double z = field.min().z() - cell; z < field.max().z() + cell; z += step) {
                    double share = 0.5 - field.distance((float) x, (float) y, (float) z) / step;
                    filled += share <= 0 ? 0 : share >= 1 ? 1 : share;
                }
            }
        }
        return filled * step * step * step;
    }

    /** By brute force, with JOML's closest point. */
    static double distance(List<Face> faces, Vector3d p) {
        Vector3d closest = new Vector3d();
        double least = Double.POSITIVE_INFINITY;
        for (Face f : faces) {
            Intersectiond.findClosestPointOnTriangle(
                    f.a.x, f.a.y, f.a.z, f.b.x, f.b.y, f.b.z, f.c.x, f.c.y, f.c.z, p.x, p.y, p.z, closest);
            least = Math.min(least, closest.distance(p));
        }
        return least;
    }

    private static List<Vector3d> clipped(Face face, double level) {
        List<Vector3d> polygon = new ArrayList<>();
        for (int i = 0; i < 3; i++) {
            Vector3d from = face.corners().get(i);
            Vector3d to = face.corners().get((i + 1) % 3);
            if (from.y < level) {
                polygon.add(from);
            }
            if (from.y < level != to.y < level) {
                polygon.add(from.lerp(to, (level - from.y) / (to.y - from.y), new Vector3d()));
            }
        }
        return polygon;
    }

    private static Vector3d corner(TriangleMesh mesh, int corner) {
        int at = 3 * mesh.triangles()[corner];
        return new Vector3d(mesh.positions()[at], mesh.positions()[at + 1], mesh.positions()[at + 2]);
    }
}
