// The ocean mesh from above, as a map of velocities and heights that each particle compares itself with.
#include "lib/water.glsl"

layout(location = 0) in vec3 position;
layout(location = 1) in vec3 velocity;

out vec4 sea;

void main() {
    sea = vec4(velocity, (position.y + originHeight) * waveShare(position.xz));
    gl_Position = chartToClip(position.xz);
}
