package dev.spindrift.app.demo;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.spindrift.assets.AssimpLoader;
import dev.spindrift.body.Pose;
import dev.spindrift.frame.Frame;
import dev.spindrift.scene.SceneException;
import dev.spindrift.scene.SceneReader;
import java.util.List;
import org.joml.Vector3d;
import org.junit.jupiter.api.Test;

class ChaseCameraTest {
    @Test
    void heelAndTrimDoNotChangeTheHeading() {
        Pose pose = new Pose();
        pose.orientation.rotationY(2.5).rotateZ(0.1).rotateX(-0.3);
        assertEquals(2.5, ChaseCamera.heading(pose), 1e-12);
    }

    @Test
    void itSettlesAsternOfTheBoat() throws SceneException {
        Vector3d eye = following(90).advance(60).eye;
        assertTrue(eye.z > Math.abs(eye.x) && eye.y > 0, eye::toString);
    }

    @Test
    void itSwingsAlikeAtAnyFrameRate() throws SceneException {
        ChaseCamera quick = following(90);
        quick.advance(0.1);
        quick.advance(0.3);
        assertEquals(0, quick.advance(0.1).eye.distance(following(90).advance(0.5).eye), 1e-9);
    }

    @Test
    void itSwingsTheShortWayPastAHeadingOf180() throws SceneException {
        ChaseCamera camera = following(179);
        Vector3d before = new Vector3d(camera.advance(60).eye);
        camera.follow(frame(-179));
        assertTrue(camera.advance(0.5).eye.distance(before) < before.length() * Math.toRadians(2));
    }

    private static ChaseCamera following(double heading) throws SceneException {
        SceneReader reader = new SceneReader(new AssimpLoader());
        ChaseCamera camera =
                new ChaseCamera(reader.read("boat", DemoTest.BOAT, List.of()).scene());
        camera.follow(frame(heading));
        return camera;
    }

    private static Frame frame(double heading) {
        Frame frame = new Frame(1, 1, 0);
        frame.boats.get(0).pose.orientation.rotationY(Math.toRadians(heading));
        return frame;
    }
}
