package dev.spindrift.renderer;

import static org.lwjgl.opengl.GL41C.GL_RGBA32F;
import static org.lwjgl.opengl.GL41C.GL_TEXTURE_BUFFER;
import static org.lwjgl.opengl.GL41C.glTexBuffer;

import dev.spindrift.frame.DomainState;
import dev.spindrift.frame.Frame;
import dev.spindrift.scene.DomainSpec;
import java.util.List;

/** The FLIP boxes on the GPU, as lib/domains.glsl reads them. A buffer texture sets no limit on how many. */
final class DomainBuffer {
    private static final int FLOATS = 8;

    private final StreamBuffer buffer;
    private final int texture;
    private final float[] boxes;

    DomainBuffer(GlObjects objects, List<DomainSpec> domains) {
        boxes = new float[FLOATS * domains.size()];
        for (int i = 0; i < domains.size(); i++) {
            boxes[FLOATS * i + 3] = (float) domains.get(i).cell();
        }
        buffer = new StreamBuffer(objects);
        buffer.write(boxes);
        texture = objects.texture();
        bind();
        glTexBuffer(GL_TEXTURE_BUFFER, GL_RGBA32F, buffer.id());
    }

    int count() {
        return boxes.length / FLOATS;
    }

    void upload(Frame frame) {
        for (int i = 0; i < count(); i++) {
            DomainState box = frame.domains.get(i);
            for (int axis = 0; axis < 3; axis++) {
                boxes[FLOATS * i + axis] = (float) (box.min.get(axis) - frame.origin.get(axis));
                boxes[FLOATS * i + 4 + axis] = (float) (box.max.get(axis) - frame.origin.get(axis));
            }
        }
        buffer.write(boxes);
    }

    void bind() {
        Slot.Texture.DOMAINS.bind(texture);
    }
}
