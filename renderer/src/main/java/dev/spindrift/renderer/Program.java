package dev.spindrift.renderer;

import static org.lwjgl.opengl.GL41C.GL_COMPILE_STATUS;
import static org.lwjgl.opengl.GL41C.GL_FALSE;
import static org.lwjgl.opengl.GL41C.GL_FRAGMENT_SHADER;
import static org.lwjgl.opengl.GL41C.GL_INVALID_INDEX;
import static org.lwjgl.opengl.GL41C.GL_LINK_STATUS;
import static org.lwjgl.opengl.GL41C.GL_VERTEX_SHADER;
import static org.lwjgl.opengl.GL41C.glAttachShader;
import static org.lwjgl.opengl.GL41C.glCompileShader;
import static org.lwjgl.opengl.GL41C.glCreateShader;
import static org.lwjgl.opengl.GL41C.glDeleteShader;
import static org.lwjgl.opengl.GL41C.glGetProgramInfoLog;
import static org.lwjgl.opengl.GL41C.glGetProgrami;
import static org.lwjgl.opengl.GL41C.glGetShaderInfoLog;
import static org.lwjgl.opengl.GL41C.glGetShaderi;
import static org.lwjgl.opengl.GL41C.glGetUniformBlockIndex;
import static org.lwjgl.opengl.GL41C.glGetUniformLocation;
import static org.lwjgl.opengl.GL41C.glLinkProgram;
import static org.lwjgl.opengl.GL41C.glProgramUniform1i;
import static org.lwjgl.opengl.GL41C.glShaderSource;
import static org.lwjgl.opengl.GL41C.glUniformBlockBinding;
import static org.lwjgl.opengl.GL41C.glUseProgram;

/** A linked pair of shaders, with its samplers and uniform blocks tied to their {@link Slot}s. */
final class Program {
    private final int id;

    Program(GlObjects objects, String vertexFile, String fragmentFile) {
        id = objects.program();
        attach(GL_VERTEX_SHADER, vertexFile);
        attach(GL_FRAGMENT_SHADER, fragmentFile);
        glLinkProgram(id);
        if (glGetProgrami(id, GL_LINK_STATUS) == GL_FALSE) {
            throw new IllegalStateException(
                    "The driver cannot link " + vertexFile + " with " + fragmentFile + ": " + glGetProgramInfoLog(id));
        }
        // GLSL 4.10 has no layout(binding).
        for (Slot.Texture texture : Slot.Texture.values()) {
            glProgramUniform1i(id, uniform(texture.glslName()), texture.ordinal());
        }
        for (Slot.Block block : Slot.Block.values()) {
            int index = glGetUniformBlockIndex(id, block.glslName());
            if (index != GL_INVALID_INDEX) {
                glUniformBlockBinding(id, index, block.ordinal());
            }
        }
    }

    void use() {
        glUseProgram(id);
    }

    int uniform(String name) {
        return glGetUniformLocation(id, name);
    }

    private void attach(int stage, String file) {
        ShaderSource source = new ShaderSource(file);
        int shader = glCreateShader(stage);
        glShaderSource(shader, source.text());
        glCompileShader(shader);
        glAttachShader(id, shader);
        // It lives on until its program is deleted.
        glDeleteShader(shader);
        if (glGetShaderi(shader, GL_COMPILE_STATUS) == GL_FALSE) {
            throw new IllegalStateException(
                    "The driver cannot compile " + source.files() + ": " + glGetShaderInfoLog(shader));
        }
    }
}
