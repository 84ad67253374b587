package dev.spindrift.export;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.spindrift.frame.Points;
import dev.spindrift.frame.SurfaceMesh;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.joml.Vector3d;
import org.junit.jupiter.api.Test;

class PlyTest {
    private final ByteArrayOutputStream out = new ByteArrayOutputStream();

    @Test
    void aMeshIsItsVerticesInWorldCoordinatesAndThenItsFaces() throws IOException {
        SurfaceMesh mesh = SampleBake.frame(0, (x, z) -> 0.5).ocean;
        Ply.write(mesh, new Vector3d(100, 0, 7), out);
        ByteBuffer body = body("element vertex 861\nproperty float x\nproperty float y\nproperty float z\n"
                + "property float vx\nproperty float vy\nproperty float vz\n"
                + "element face 1600\nproperty list uchar int vertex_indices\n");
        assertEquals(861 * 24 + 1600 * 13, body.remaining());
        assertEquals(List.of(80f, 0.5f, -3f), List.of(body.getFloat(), body.getFloat(), body.getFloat()));
        body.position(861 * 24);
        assertEquals(List.of(3, 0, 41, 1), List.of((int) body.get(), body.getInt(), body.getInt(), body.getInt()));
    }

    @Test
    void manyPointsFiftyKilometresOutKeepTheirFinestDetail() throws IOException {
        Points points = new Points();
        for (int i = 0; i < 20_000; i++) {
            SampleBake.add(points, i * 1e-4f, 1, 2, 3, 4, i);
        }
        Ply.write(points, new Vector3d(50_000, 0, 0), out);
        ByteBuffer body = body("property double z\nproperty float vx\nproperty float vy\nproperty float vz\n");
        for (int i = 0; i < points.count(); i++) {
            assertEquals(50_000 + i * 1e-4, body.getDouble(), 1e-6);
            assertEquals(List.of(1.0, 2.0), List.of(body.getDouble(), body.getDouble()));
            assertEquals(List.of(3f, 4f, (float) i), List.of(body.getFloat(), body.getFloat(), body.getFloat()));
        }
        assertFalse(body.hasRemaining());
    }

    private ByteBuffer body(String endOfHeader) {
        String text = out.toString(StandardCharsets.ISO_8859_1);
        String header = text.substring(0, text.indexOf("end_header\n"));
        assertTrue(header.startsWith("ply\nformat binary_little_endian 1.0\n") && header.endsWith(endOfHeader), header);
        return ByteBuffer.wrap(out.toByteArray())
                .position(header.length() + "end_header\n".length())
                .slice()
                .order(ByteOrder.LITTLE_ENDIAN);
    }
}
