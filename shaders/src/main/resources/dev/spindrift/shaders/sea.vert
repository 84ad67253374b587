// The ocean mesh, its waves lowered to nothing at the tank's walls.
#include "lib/view.glsl"
#include "lib/water.glsl"

layout(location = 0) in vec3 position;
layout(location = 2) in vec3 normal;

out vec3 fromEye;
out vec2 waveSlope;

void main() {
    fromEye = position + frameOrigin;
    fromEye.y = (position.y + originHeight) * waveShare(position.xz) - eyeHeight;
    waveSlope = -normal.xz / max(normal.y, 0.2 * length(normal) + 1e-12);
    gl_Position = eyeToClip * vec4(fromEye, 1.0);
}
