// Fast and stirred particles near the surface, from above, summed into a map of how white the sea is.
#include "lib/particle.glsl"

layout(location = 0) in vec3 position;
layout(location = 1) in vec3 velocity;

flat out float weight;

void main() {
    Particle p = particle(position, velocity);
    weight = max(p.churn, p.stirred) * p.presence * (1.0 - smoothstep(2.0, 6.0, abs(p.altitude)));
    float width = 4.0 * p.cell / chartTexel;
    gl_PointSize = max(width, 2.0);
    gl_Position = weight > 0.005 ? chartToClip(position.xz) : NOWHERE;
    weight *= width * width / (gl_PointSize * gl_PointSize);
}
