package dev.spindrift.renderer;

import static org.lwjgl.opengl.GL41C.GL_TEXTURE0;
import static org.lwjgl.opengl.GL41C.GL_TEXTURE_2D;
import static org.lwjgl.opengl.GL41C.GL_TEXTURE_BUFFER;
import static org.lwjgl.opengl.GL41C.GL_UNIFORM_BUFFER;
import static org.lwjgl.opengl.GL41C.glActiveTexture;
import static org.lwjgl.opengl.GL41C.glBindBufferBase;
import static org.lwjgl.opengl.GL41C.glBindSampler;
import static org.lwjgl.opengl.GL41C.glBindTexture;

/** Where the shaders find their shared inputs. Each one's ordinal is its texture unit or binding point. */
interface Slot {
    /** The name that the shaders declare it by. */
    String glslName();

    /** A sampler. */
    enum Texture implements Slot {
        PATTERN("pattern", GL_TEXTURE_2D),
        SEA_MAP("seaMap", GL_TEXTURE_2D),
        FOAM_MAP("foamMap", GL_TEXTURE_2D),
        DOMAINS("domains", GL_TEXTURE_BUFFER);

        private final String glslName;
        private final int target;

        Texture(String glslName, int target) {
            this.glslName = glslName;
            this.target = target;
        }

        @Override
        public String glslName() {
            return glslName;
        }

        void bind(int texture) {
            glActiveTexture(GL_TEXTURE0 + ordinal());
            glBindTexture(target, texture);
            glBindSampler(ordinal(), 0);
        }
    }

    /** A uniform block. */
    enum Block implements Slot {
        VIEW("View"),
        WATER("Water");

        private final String glslName;

        Block(String glslName) {
            this.glslName = glslName;
        }

        @Override
        public String glslName() {
            return glslName;
        }

        void bind(StreamBuffer buffer) {
            glBindBufferBase(GL_UNIFORM_BUFFER, ordinal(), buffer.id());
        }
    }
}
