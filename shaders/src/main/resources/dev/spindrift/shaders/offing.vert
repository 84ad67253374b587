// The flat sea from the tank to the horizon: a strip of ten vertices round the tank, shaded by sea.frag.
#include "lib/view.glsl"
#include "lib/water.glsl"

out vec3 fromEye;
out vec2 waveSlope;

// Far enough for haze to hide the end, m.
const float REACH = 12000.0;
const vec2 CORNERS[4] = vec2[](vec2(-1, -1), vec2(1, -1), vec2(1, 1), vec2(-1, 1));

void main() {
    vec2 corner = CORNERS[gl_VertexID / 2 % 4];
    vec2 center = 0.5 * (tank.xy + tank.zw) + frameOrigin.xz;
    // It laps over the part of the mesh that is drawn flat, so that no crack opens between them.
    vec2 inner = 0.5 * (tank.zw - tank.xy) - 0.2 * tankMargin();
    vec2 at = center + corner * (gl_VertexID % 2 == 0 ? inner : inner + abs(center) + REACH);
    fromEye = vec3(at.x, -eyeHeight, at.y);
    waveSlope = vec2(0.0);
    gl_Position = eyeToClip * vec4(fromEye, 1.0);
}
