// Particles that stand clear of the sea, each as a puff of droplets.
#include "lib/view.glsl"
#include "lib/particle.glsl"

layout(location = 0) in vec3 position;
layout(location = 1) in vec3 velocity;

flat out float opacity;
flat out float sunlit;
flat out vec2 swatch;

void main() {
    Particle p = particle(position, velocity);
    // The mesh follows FLIP's surface only to a cell or so, so a slow particle must be higher to count as airborne.
    float airborne = smoothstep(1.0, 2.5, p.altitude);
    opacity = max(p.churn * smoothstep(-0.2, 0.5, p.altitude), airborne) * p.presence;
    sunlit = smoothstep(-0.5, 3.0, p.altitude);
    // Particles have no lasting names, but a velocity changes little from frame to frame.
    swatch = 0.31 * velocity.xz + 0.17 * position.y;

    gl_Position = opacity > 0.02 ? eyeToClip * vec4(position + frameOrigin, 1.0) : NOWHERE;
    gl_PointSize = clamp(1.5 * p.cell * focalLength / gl_Position.w, 1.5, 0.08 * focalLength);
}
