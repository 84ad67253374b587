package dev.spindrift.renderer;

import static org.lwjgl.opengl.GL41C.*;

/** How a pass meets what is already drawn. Only an opaque one writes depth, and only it changes alpha. */
enum Blend {
    OPAQUE,
    OVER,
    SUM;

    void apply() {
        glDepthMask(this == OPAQUE);
        if (this == OPAQUE) {
            glDisable(GL_BLEND);
            return;
        }
        glEnable(GL_BLEND);
        glBlendEquation(GL_FUNC_ADD);
        if (this == OVER) {
            glBlendFuncSeparate(GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA, GL_ZERO, GL_ONE);
        } else {
            glBlendFuncSeparate(GL_ONE, GL_ONE, GL_ZERO, GL_ONE);
        }
    }
}
