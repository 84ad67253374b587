#include "lib/pattern.glsl"
#include "lib/daylight.glsl"

flat in float opacity;
flat in float sunlit;
flat in vec2 swatch;

out vec4 color;

void main() {
    vec2 offset = 2.0 * gl_PointCoord - 1.0;
    float core = max(1.0 - dot(offset, offset), 0.0);
    float droplets = 1.0 - smoothstep(0.04, 0.22, texture(pattern, swatch + 0.16 * offset).b);
    vec3 radiance = WHITE_WATER * mix(vec3(0.5, 0.62, 0.7), vec3(1.25), 0.7 * sunlit - 0.2 * offset.y + 0.2);
    color = vec4(toDisplay(radiance), opacity * core * (0.3 * core + 0.7 * droplets));
}
