// The ocean mesh from above, as a map of heights that tells each particle how far above the sea it is.
#include "lib/water.glsl"

layout(location = 0) in vec3 position;

out float height;

void main() {
    height = (position.y + originHeight) * waveShare(position.xz);
    gl_Position = chartToClip(position.xz);
}
