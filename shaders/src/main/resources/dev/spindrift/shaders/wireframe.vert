// The ocean mesh's edges, drawn a little toward the eye so that the surface does not hide them.
#include "lib/view.glsl"
#include "lib/water.glsl"

layout(location = 0) in vec3 position;

flat out vec4 ink;

void main() {
    vec3 fromEye = position + frameOrigin;
    fromEye.y = (position.y + originHeight) * waveShare(position.xz) - eyeHeight;
    ink = vec4(0.85, 0.95, 1.0, 0.3);
    gl_Position = eyeToClip * vec4(0.99 * fromEye, 1.0);
}
