// With no ocean mesh to stand for the water, every particle is drawn, as a solid bead.
#include "lib/view.glsl"
#include "lib/particle.glsl"

layout(location = 0) in vec3 position;
layout(location = 1) in vec3 velocity;

flat out float churn;
flat out vec3 ray;

void main() {
    Particle p = particle(position, velocity);
    churn = p.churn;
    ray = normalize(position + frameOrigin);
    gl_Position = eyeToClip * vec4(position + frameOrigin, 1.0);
    gl_PointSize = clamp(p.cell * focalLength / gl_Position.w, 1.5, 0.08 * focalLength);
}
