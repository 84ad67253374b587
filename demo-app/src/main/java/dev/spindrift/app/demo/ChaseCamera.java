package dev.spindrift.app.demo;

import dev.spindrift.body.Pose;
import dev.spindrift.frame.DomainState;
import dev.spindrift.frame.Frame;
import dev.spindrift.renderer.Camera;
import dev.spindrift.scene.Scene;
import org.joml.Vector3d;

/**
 * Follows the first boat from its quarter; with no boat, watches the first domain or else the ocean. It keeps its
 * place beside the boat exactly and eases only its swing, so the boat holds still in the picture at any solver rate.
 */
final class ChaseCamera {
    /** The seconds in which the camera makes up all but 1/e of a turn. */
    private static final double LAG = 0.7;

    private final Camera camera = new Camera();
    private final Vector3d subject = new Vector3d();
    /** The subject's size, in metres. */
    private final double size;

    /** Angles are in radians. */
    private double heading;

    private double easedHeading;
    private double bearing = 0.45;
    private double elevation = 0.33;
    /** In sizes of the subject. */
    private double range = 3.3;

    ChaseCamera(Scene scene) {
        size = subjectSize(scene);
        scene.ocean().ifPresent(ocean -> subject.set(ocean.centerX(), 0, ocean.centerZ()));
        if (!scene.boats().isEmpty()) {
            heading = Math.toRadians(scene.boats().get(0).course().heading());
            easedHeading = heading;
        }
    }

    /** The angle about +y from +x to the bow, in radians. */
    static double heading(Pose pose) {
        var q = pose.orientation;
        return Math.atan2(2 * (q.w * q.y - q.x * q.z), 1 - 2 * (q.y * q.y + q.z * q.z));
    }

    void follow(Frame frame) {
        if (!frame.boats.isEmpty()) {
            Pose pose = frame.boats.get(0).pose;
            subject.set(pose.position.x, 0, pose.position.z);
            heading = heading(pose);
        } else if (!frame.domains.isEmpty()) {
            DomainState box = frame.domains.get(0);
            box.min.lerp(box.max, 0.5, subject);
            subject.y = Math.max(box.min.y, Math.min(0, box.max.y));
        }
    }

    /** Swings round the subject and up, by angles in radians. */
    void orbit(double round, double up) {
        bearing += round;
        elevation = Math.max(0.04, Math.min(elevation + up, 1.5));
    }

    /** Multiplies the distance from the subject. */
    void zoom(double factor) {
        range = Math.max(0.9, Math.min(range * factor, 30));
    }

    /** The view after so many more seconds. */
    Camera advance(double seconds) {
        easedHeading += Math.IEEEremainder(heading - easedHeading, 2 * Math.PI) * -Math.expm1(-seconds / LAG);
        double azimuth = easedHeading + bearing;
        double level = Math.cos(elevation);
        camera.target.set(subject);
        camera.eye
                .set(-level * Math.cos(azimuth), Math.sin(elevation), level * Math.sin(azimuth))
                .mul(range * size)
                .add(subject);
        camera.target.y += 0.12 * size;
        return camera;
    }

    private static double subjectSize(Scene scene) {
        if (!scene.boats().isEmpty()) {
            return scene.boats().get(0).hull().length();
        }
        if (!scene.domains().isEmpty()) {
            return 0.4
                    * scene.domains()
                            .get(0)
                            .min()
                            .distance(scene.domains().get(0).max());
        }
        return scene.ocean()
                .map(ocean -> 0.2 * Math.max(ocean.sizeX(), ocean.sizeZ()))
                .orElse(1.0);
    }
}
